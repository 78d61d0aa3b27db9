import type { Observable } from 'rxjs';
import { validated } from '../model/base/validate.js';
import { parsePlan } from '../model/formats/plan-file.js';
import { matchPlanNames } from '../model/plan/lookalike-names.js';
import { planSchema, type Plan } from '../model/plan/schema.js';
import { compile } from '../model/scenario/compile/compile.js';
import type { YardModel } from '../model/scenario/model.js';
import { scenarioSchema, type Scenario } from '../model/scenario/schema/scenario.js';
import { runYard as runModel, yardEvents } from '../sim/day/run.js';
import type { Dispatching } from '../sim/day/work.js';
import { awaitResult } from '../sim/jobs/long-work.js';
import { planning, type PlanResult } from '../sim/jobs/planning.js';
import { onCallingThread, type OpenAnyPool } from '../sim/jobs/pool.js';
import { studying } from '../sim/jobs/studying.js';
import { validating } from '../sim/jobs/validating.js';
import type { RunResult } from '../sim/meters/base/results.js';
import { withTriedMends } from '../sim/planner/mending/advice.js';
import type { StudyResult } from '../sim/studies/damage/result.js';
import { studySetting } from '../sim/studies/damage/setting.js';
import type { Validation } from '../sim/studies/validation/results.js';
import { printNotice, readInput } from './files/input.js';
import { readScenario } from './files/load.js';
import { plainEvents, type SimulationEvent } from './library/events.js';
import {
  planOptionsSchema,
  runOptionsSchema,
  studyOptionsSchema,
  validateOptionsSchema,
} from './library/option-schemas.js';
import type {
  LoadOptions,
  PlanOptions,
  RunOptions,
  StudyOptions,
  ValidateOptions,
} from './library/options.js';
import { asDispatcher, type OwnDispatcher } from './library/own-dispatcher.js';
import { onThreads } from './workers/threads.js';

export { InputError } from '../model/base/problems.js';
export type { Figures, HumpFigures, IncidentRecord, WagonRecord } from '../sim/meters/base/results.js';
export type { Violation } from '../sim/yard/state/violation.js';
export type { FrontPlan } from '../sim/planner/conclusion.js';
export type { PlanProgress } from '../sim/jobs/planning.js';
export type { Order } from '../model/plan/schema.js';
export type { DispatchedYard } from './library/own-dispatcher.js';
export type { OwnDispatcher, SimulationEvent };
export type { LoadOptions, PlanOptions, RunOptions, StudyOptions, ValidateOptions };
export type { Plan, PlanResult, RunResult, Scenario, StudyResult, Validation };

/**
 * Reads and checks a scenario: a YAML file, a folder that holds `scenario.yaml`, or a bundled name.
 * The result is plain data, which you may change before you run it.
 *
 * @throws {InputError} with the file, place and cause of each problem.
 * @example
 * const scenario = await loadScenario('station-s');
 * scenario.yard.sorting.engines += 1;
 */
export async function loadScenario(pathOrName: string, options: LoadOptions = {}): Promise<Scenario> {
  return (await readScenario(pathOrName, options.onNotice)).scenario;
}

/**
 * Reads a plan from YAML, CSV or xlsx. `runYard` checks that the plan fits the scenario.
 *
 * @throws {InputError} with the file, place and cause of each problem.
 * @example
 * const { violations } = runYard(scenario, { plan: await loadPlan('out/plan.yaml') });
 */
export async function loadPlan(path: string, options: LoadOptions = {}): Promise<Plan> {
  return (await parsePlan(await readInput(path), options.onNotice ?? printNotice)).plan;
}

/**
 * Simulates the yard to its horizon. A broken rule is no error: it is listed under `violations`.
 *
 * @throws {InputError} if the scenario, the plan or an option is wrong.
 * @example
 * const { figures } = runYard(await loadScenario('station-s'));
 * console.log(figures.meanDwellHours);
 */
export function runYard(scenario: Scenario, options: RunOptions = {}): RunResult {
  const model = compile(validated(scenarioSchema, scenario));
  const checked = validated(runOptionsSchema, options);
  respellPlans(model, checked.plan);
  const result = runModel(model, checked);
  return { ...result, violations: withTriedMends(model, checked, result.violations) };
}

/**
 * The events of the run that `runYard` would make. Each subscription runs the yard anew, at once and on this thread,
 * and unsubscribing stops it. An order that the yard refuses ends the stream with an `InputError` that says why.
 *
 * @throws {InputError} if the scenario, the plan or an option is wrong.
 * @example
 * simulate(scenario).subscribe(({ atMin, type }) => console.log(atMin, type));
 */
export function simulate(scenario: Scenario, options: RunOptions = {}): Observable<SimulationEvent> {
  const model = compile(validated(scenarioSchema, scenario));
  const checked = validated(runOptionsSchema, options);
  respellPlans(model, checked.plan);
  return plainEvents(model, yardEvents(model, checked));
}

/**
 * Searches on worker threads for plans with less cost and less risk exposure than the traditional one.
 *
 * @throws {InputError} if the scenario or an option is wrong.
 * @example
 * const { baseline, chosen } = await planYard(await loadScenario('station-s'), { seconds: 10 });
 * console.log(baseline.figures.cost - chosen.figures.cost);
 */
export async function planYard(scenario: Scenario, options: PlanOptions = {}): Promise<PlanResult> {
  const model = compile(validated(scenarioSchema, scenario));
  const checked = validated(planOptionsSchema, options);
  respellPlans(model, checked.replan?.plan, checked.replan?.done);
  const { workers, signal, onProgress } = checked;
  return awaitResult(planning(model, checked, onThreads(workers), signal), onProgress);
}

/**
 * Checks a plan or a dispatcher against every rule and, with `runs`, finds on worker threads how likely it is to hold.
 *
 * @throws {InputError} if the scenario, a plan or an option is wrong.
 * @example
 * const { violations, holdsProbability } = await validatePlan(scenario, plan, { runs: 200 });
 */
export async function validatePlan(
  scenario: Scenario,
  plan: Plan | OwnDispatcher,
  options: ValidateOptions = {},
): Promise<Validation> {
  const model = compile(validated(scenarioSchema, scenario));
  const { workers, ...request } = validated(validateOptionsSchema, options);
  const checked = {
    ...request,
    plan: typeof plan === 'function' ? asDispatcher(plan) : validated(planSchema, plan),
  };
  respellPlans(model, checked.plan, checked.against);
  const pool = poolFor(workers, checked.plan, checked.against);
  return (await awaitResult(validating(model, checked, pool))).validation;
}

/**
 * Runs many random days on worker threads, and finds what damage costs and what helps.
 *
 * @throws {InputError} if the scenario or an option is wrong.
 * @example
 * const { expectedCost } = await studyYard(await loadScenario('station-s-damage'), { runs: 200 });
 */
export async function studyYard(scenario: Scenario, options: StudyOptions = {}): Promise<StudyResult> {
  const model = compile(validated(scenarioSchema, scenario));
  const { runs, workers, signal, ...asked } = validated(studyOptionsSchema, options);
  const study = { scenario: model.scenario, setting: studySetting(model, asked) };
  return awaitResult(studying(study, runs, poolFor(workers, asked.dispatcher)), undefined, signal);
}

/** A function cannot be sent to another thread. */
function poolFor(workers: number | undefined, ...dispatchers: (Dispatching | undefined)[]): OpenAnyPool {
  return dispatchers.some((each) => typeof each === 'function') ? onCallingThread : onThreads(workers);
}

/** A plan is loaded without its yard, so its names are matched only now. These are copies, not the caller's. */
function respellPlans(model: YardModel, ...plans: (Dispatching | undefined)[]): void {
  for (const plan of plans) if (typeof plan === 'object') matchPlanNames(model, plan);
}
