import { join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun } from '../../sim/day/run.js';
import { UNPRICED } from '../../sim/day/work.js';
import type { PlanResult } from '../../sim/jobs/planning.js';
import type { OpenPool } from '../../sim/jobs/pool.js';
import type { PaperOptions } from '../../viz/papers/shift/papers.js';
import { counted } from '../../viz/text/format.js';
import {
  frontRows,
  replanningLines,
  searchFigures,
  searchJson,
  searchLines,
} from '../../viz/text/planning.js';
import { readScenarioAndPlan, type LoadedScenario } from '../files/load.js';
import {
  AMENDED_FILES,
  AMENDED_FOLDER,
  amendedFiles,
  checkResults,
  FRONT_FOLDER,
  frontFile,
  frontFiles,
  frontNames,
  papersLine,
  runFileNames,
  runFiles,
  writeResults,
} from '../files/results.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { interruptible } from '../process/interrupt.js';
import { printJson, printLines } from '../terminal/print.js';
import { searchWithProgress } from '../terminal/search.js';
import { paperOptions, type PaperFlags } from '../usage/papers.js';

interface Options extends PaperFlags {
  seconds: number;
  generations?: number;
  robust?: boolean;
  from?: string;
  plan?: string;
  facts?: string;
  free?: boolean;
  late?: Record<string, number>;
  close?: Record<string, string>;
  damage?: Record<string, number>;
  json?: boolean;
}

async function save(
  out: string,
  source: LoadedScenario,
  model: YardModel,
  result: PlanResult,
  papers: PaperOptions,
): Promise<void> {
  const { events } = recordedRun(model, { plan: result.chosen.plan, hump: 'norms', pricing: UNPRICED });
  const files = await runFiles(
    { model, result: result.chosen, events, planning: searchFigures(result) },
    papers,
  );
  const amended = model === source.model ? {} : amendedFiles(scenarioFiles(model.scenario, source));
  await writeResults(out, { ...files, ...frontFiles(result.front), ...amended }, source.inputs);
}

export default async function plan(
  name: string,
  options: Options,
  openPool: OpenPool<'plan'>,
): Promise<void> {
  const {
    out,
    json,
    facts,
    shift,
    braking,
    from: given,
    plan: planPath,
    free,
    late,
    close: closed,
    damage: damaged,
    ...search
  } = options;
  if (free && !planPath) throw new InputError(t`--free needs --plan, whose rest it may change`);
  const source = await readScenarioAndPlan(name, planPath, facts);
  const from = given ?? (source.model.past && source.model.calendar.exactly(source.model.past.untilS));
  if (from === undefined && (planPath ?? late ?? closed ?? damaged))
    throw new InputError(
      t`--plan, --late, --close and --damage need --from, the time from which to plan anew`,
    );
  const replan = from === undefined ? undefined : { from, plan: source.plan, free, late, closed, damaged };
  const fromS = from === undefined ? undefined : source.model.calendar.resolve(from);
  const papers = paperOptions(source.model, { shift, braking, seed: search.seed, out }, fromS);
  if (out) {
    const names = [
      ...runFileNames(source.model),
      frontFile(0),
      ...frontNames(out),
      ...(replan ? AMENDED_FILES : []),
    ];
    checkResults(out, names, source.inputs);
  }
  const searchAndSave = async (signal: AbortSignal): Promise<void> => {
    const result = await searchWithProgress(source.model, { ...search, replan }, openPool, signal);
    const model = result.scenario === source.model.scenario ? source.model : compile(result.scenario);
    if (out) await save(out, source, model, result, papers);

    if (result.chosen.violations.length > 0) process.exitCode = EXIT_STATUS.ruleBroken;
    if (json) return printJson(searchJson(result));
    if (replan) printLines(...replanningLines(model, replan), '');
    printLines(...searchLines(model, result), '');
    if (result.front.length > 1) printLines(frontRows(searchFigures(result)), '');
    const folder = out ?? 'DIR';
    printLines(
      t`The search times the hump by the norms: run ${replan ? join(folder, AMENDED_FOLDER) : name} --plan ${join(folder, 'plan.yaml')} --hump norms repeats these figures.`,
      out
        ? t`Wrote ${runFileNames(model).join(', ')} to ${out}, and ${counted(result.front.length, 'plan')} to choose from under ${FRONT_FOLDER}/`
        : t`Add --out DIR to save the plan and a report.`,
      out && papersLine(model, papers, out),
    );
  };
  await interruptible(searchAndSave, { meansEnough: true });
}
