import { basename, join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { planYaml } from '../../model/formats/plan-file.js';
import type { Plan } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun, type HumpMode } from '../../sim/day/run.js';
import { UNPRICED } from '../../sim/day/work.js';
import { awaitResult } from '../../sim/jobs/long-work.js';
import { validating } from '../../sim/jobs/validating.js';
import type { Following } from '../../sim/planner/live/following.js';
import type { validate, ValidationRequest } from '../../sim/studies/validation/study.js';
import { PAPER_FILES } from '../../viz/papers/shift/names.js';
import { validationLines } from '../../viz/text/reliability.js';
import { readPlan, readScenario, withFacts } from '../files/load.js';
import { REPORT_FILE, WORK_ORDER_FILE } from '../files/names.js';
import { checkOutput, isAmong, writeOutput } from '../files/output.js';
import { paperFiles, papersLine, workOrderFile } from '../files/results.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { printJson, printLines } from '../terminal/print.js';
import { showBar } from '../terminal/progress.js';
import { chooseHump } from '../usage/day.js';
import { TRADITIONAL } from '../usage/options.js';
import { paperOptions, type PaperFlags } from '../usage/papers.js';
import { onThreads } from '../workers/threads.js';

interface Options extends PaperFlags {
  facts?: string;
  runs?: number;
  against?: string;
  follow: Following;
  mend?: boolean;
  from?: string;
  workers?: number;
  hump?: HumpMode;
  json?: boolean;
}

function validateWithProgress(
  model: YardModel,
  request: ValidationRequest,
  workers: number | undefined,
): ReturnType<typeof validate> {
  const { runs = 0 } = request;
  let done = 0;
  const status = (): string => t`${done} of ${runs} days`;
  const stop = runs > 0 ? showBar(() => done / runs, status) : undefined;
  return awaitResult(validating(model, request, onThreads(workers)), (days) => (done = days)).finally(stop);
}

/** A work order that is edited and validated in place stays as its author saved it. */
function filesToWrite(out: string, planPaths: readonly string[]): string[] {
  return isAmong(join(out, WORK_ORDER_FILE), planPaths) ? [REPORT_FILE] : [REPORT_FILE, WORK_ORDER_FILE];
}

const MENDED_FILES = ['mended-plan.yaml', `mended-${WORK_ORDER_FILE}`];

async function mendedFiles(model: YardModel, plan: Plan): Promise<Record<string, string | Uint8Array>> {
  const { events } = recordedRun(model, { plan, hump: 'norms', pricing: UNPRICED });
  const [yamlName, orderName] = MENDED_FILES;
  return {
    [yamlName]: planYaml(plan),
    [orderName]: (await workOrderFile(plan, { model, events }))[WORK_ORDER_FILE],
  };
}

export default async function validatePlan(name: string, planPath: string, options: Options): Promise<void> {
  const { runs, follow, mend, from, seed, out } = options;
  if (from !== undefined && !mend)
    throw new InputError(t`--from needs --mend, which then keeps what was done before that time`);
  if (follow !== 'letter' && !runs)
    throw new InputError(t`--follow ${follow} needs --runs, the number of disturbed days to work`);
  const otherPath = options.against === TRADITIONAL ? undefined : options.against;
  const planPaths = otherPath ? [planPath, otherPath] : [planPath];
  const { model, inputs: scenarioPaths } = await withFacts(await readScenario(name), options.facts);
  const inputs = [...scenarioPaths, ...planPaths];
  const plan = await readPlan(planPath, model);
  const against = otherPath ? await readPlan(otherPath, model) : options.against ? TRADITIONAL : undefined;
  const againstName = otherPath && basename(otherPath);
  const hump = options.hump && chooseHump(model, options.hump, inputs[0]);
  const names = out ? filesToWrite(out, planPaths) : [];
  const papers = paperOptions(model, options);
  if (out) checkOutput(out, [...names, ...PAPER_FILES, ...(mend ? MENDED_FILES : [])], inputs);

  const { validation, run } = await validateWithProgress(
    model,
    { plan, against, runs, follow, mend, from, seed, hump },
    options.workers,
  );
  if (out) {
    const { reportHtml } = await import('../../viz/papers/report/report.js');
    const told = { model, result: run.result, events: run.events };
    const report = reportHtml({ ...told, validation, againstName });
    const workOrder = names.includes(WORK_ORDER_FILE) && (await workOrderFile(plan, told));
    const mended = validation.mended ? await mendedFiles(model, validation.mended.plan) : {};
    await writeOutput(
      out,
      { [REPORT_FILE]: report, ...workOrder, ...mended, ...(await paperFiles(told, papers)) },
      inputs,
    );
    names.push(...Object.keys(mended));
  }

  if (validation.violations.length > 0) process.exitCode = EXIT_STATUS.ruleBroken;
  if (options.json) return printJson(validation);
  printLines(
    ...validationLines(model, validation, againstName),
    ...(runs ? [] : [t`Add --runs 200 to try the plan against late trains and varying work times.`]),
    !mend &&
      (validation.violations.length > 0 ||
        (follow === 'letter' && (validation.holdsProbability ?? 1) < 0.5)) &&
      t`Add --mend for the nearest plan that holds, or a sturdier one.`,
    out ? t`Wrote ${names.join(', ')} to ${out}` : t`Add --out DIR to save a report and a work order.`,
    out && papersLine(model, papers, out),
  );
}
