import type { Guess } from '../../../model/formats/osm/guess.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import type { Plan } from '../../../model/plan/schema.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { runYard } from '../../../sim/day/run.js';
import { awaitResult } from '../../../sim/jobs/long-work.js';
import { planning, type PlanProgress, type PlanRequest } from '../../../sim/jobs/planning.js';
import type { OpenAnyPool } from '../../../sim/jobs/pool.js';
import { studying, type StudyProgress } from '../../../sim/jobs/studying.js';
import { validating } from '../../../sim/jobs/validating.js';
import { mendPlan } from '../../../sim/planner/mending/mend.js';
import { studySetting, type StudyOptions } from '../../../sim/studies/damage/setting.js';
import { studyStaffing, withStaffing, type StaffingOptions } from '../../../sim/studies/staffing/study.js';
import type { ValidationRequest } from '../../../sim/studies/validation/study.js';
import type { MarkingRequest } from '../../../sim/training/marking.js';
import type { PageData } from '../../base/page.js';
import { CALIBRATION_REQUESTS } from './calibration-requests.js';
import type { Document } from './documents.js';
import type { AtHump } from './maps.js';
import type { ChosenPaste, Paste } from './pasted-rows.js';
import type { Request } from './reading.js';
import { SHIFT_REQUESTS } from './shift-requests.js';
import { simulation } from './simulation.js';
import { withClasses } from './with-classes.js';
import type { YardDraft } from './yard-draft.js';

/** What long work needs from the page. */
export interface Context<Progress> {
  readonly openPool: OpenAnyPool;
  readonly report: (progress: Progress) => void;
  /** Aborts when the person will take the best result so far. */
  readonly enough: AbortSignal;
}

interface About<Options> {
  readonly scenario: Scenario;
  readonly options: Options;
}

/**
 * What the page can ask of a worker. Each takes a plain value and gives one. Readers and charts are slow to load,
 * so they wait until they are needed.
 */
export const REQUESTS = {
  ...SHIFT_REQUESTS,
  ...CALIBRATION_REQUESTS,
  simulate: (data: PageData) => withClasses(simulation(data)),
  traditional({ scenario, seed, hump }: PageData) {
    const { figures, violations } = runYard(compile(scenario), { seed, hump });
    return { figures, violations };
  },
  read: async (request: Request) => (await import('./reading.js')).readFiles(request),
  surveyTables: async (request: { wanted: readonly InputFile[]; current: Scenario }) =>
    (await import('./spare-tables.js')).surveyTables(request),
  surveyPaste: async (request: Paste) => (await import('./pasted-rows.js')).surveyPaste(request),
  pastedCells: async (file: InputFile) => (await import('./pasted-rows.js')).pastedCells(file),
  readPaste: async (request: ChosenPaste) => (await import('./pasted-rows.js')).readPaste(request),
  checkDraft: async (request: { base: Scenario; draft: YardDraft }) =>
    (await import('./draft-check.js')).checkDraft(request),
  surveyMap: async (request: AtHump) => (await import('./maps.js')).surveyMap(request),
  checkMap: async (request: AtHump & Guess) => (await import('./maps.js')).checkMap(request),
  mapScenario: async (request: AtHump & Guess & { seed: number }) =>
    (await import('./maps.js')).mapScenario(request),
  write: async (document: Document) => (await import('./documents.js')).contentOf(document),
  plan: ({ scenario, options }: About<PlanRequest>, { openPool, report, enough }: Context<PlanProgress>) =>
    awaitResult(planning(compile(scenario), options, openPool, enough), report),
  validate: async ({ scenario, options }: About<ValidationRequest>, { openPool, report }: Context<number>) =>
    (await awaitResult(validating(compile(scenario), options, openPool), report)).validation,
  mend: ({
    scenario,
    options: { plan, seed, doneUntilS },
  }: About<{ plan: Plan; seed: number; doneUntilS?: number }>) =>
    mendPlan(compile(scenario), plan, seed, doneUntilS),
  async mark(request: Required<MarkingRequest>, { report }: Context<number>) {
    const { markClass } = await import('../../../sim/training/marking.js');
    return { marks: markClass(request, report), known: request.known };
  },
  staff({ scenario, options }: About<StaffingOptions>, { report }: Context<number>) {
    const model = compile(scenario);
    const study = studyStaffing(model, options, (done) => done % 20 === 0 && report(done));
    return { study, scenario: withStaffing(model, study) };
  },
  async study(
    { scenario, options }: About<StudyOptions & { runs: number }>,
    { openPool, report, enough }: Context<StudyProgress>,
  ) {
    const setting = studySetting(compile(scenario), options);
    return {
      setting,
      result: await awaitResult(studying({ scenario, setting }, options.runs, openPool, { enough }), report),
    };
  },
};

export type Study = Awaited<ReturnType<typeof REQUESTS.study>>;
