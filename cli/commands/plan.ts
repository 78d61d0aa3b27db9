import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun } from '../../sim/day/run.js';
import { UNPRICED } from '../../sim/day/work.js';
import { MAX_GENERATIONS } from '../../sim/jobs/limits.js';
import { DEFAULT_SECONDS, type PlanResult } from '../../sim/jobs/planning.js';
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
  ROUTES_FILE,
  STAFF_FILE,
  RUN_FILES,
  runFileNames,
  runFiles,
  writeResults,
} from '../files/results.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { interruptible } from '../process/interrupt.js';
import { printJson, printLines } from '../terminal/print.js';
import { searchWithProgress } from '../terminal/search.js';
import {
  factsOption,
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
  secondsOption,
  seedOption,
  wholeNumber,
  workersOption,
} from '../usage/options.js';
import { addPaperOptions, paperOptions, type PaperFlags } from '../usage/papers.js';

interface Options extends PaperFlags {
  seconds: number;
  generations?: number;
  workers?: number;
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

const MAX_LATE_MIN = 100_000;
const MAX_REPAIR_HOURS = 10_000;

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

async function plan(name: string, options: Options): Promise<void> {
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
    const result = await searchWithProgress(source.model, { ...search, replan, signal });
    const model = result.scenario === source.model.scenario ? source.model : compile(result.scenario);
    if (out) await save(out, source, model, result, papers);

    if (result.chosen.violations.length > 0) process.exitCode = EXIT_STATUS.ruleBroken;
    if (json) return printJson(searchJson(result));
    if (replan) printLines(...replanningLines(model, replan), '');
    printLines(...searchLines(model, result));
    if (result.front.length > 1) printLines('', frontRows(searchFigures(result)), '');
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

function repairHours(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_REPAIR_HOURS) return Number(text);
  throw new InvalidArgumentError(t`The hours must be above 0 and at most ${MAX_REPAIR_HOURS}.`);
}

/** Gathers the repeats of an option that is written as `NAME=VALUE`. */
function pairs<Value>(
  example: string,
  read: (text: string) => Value,
): (text: string, before?: Record<string, Value>) => Record<string, Value> {
  return (text, before) => {
    const parts = /^(.+)=(.+)$/.exec(text);
    if (!parts) throw new InvalidArgumentError(t`Write it like ${example}.`);
    if (before && Object.hasOwn(before, parts[1]))
      throw new InvalidArgumentError(t`${parts[1]} is given twice.`);
    return { ...before, [parts[1]]: read(parts[2]) };
  };
}

export function planCommand(): Command {
  const command = new Command('plan')
    .description('search for a plan with less cost and less risk than the traditional one')
    .addArgument(scenarioArgument())
    .addOption(secondsOption(DEFAULT_SECONDS))
    .addOption(
      new Option('--generations <n>', 'search for this many generations, which is reproducible')
        .argParser(wholeNumber(1, MAX_GENERATIONS))
        .conflicts('seconds'),
    )
    .option('--robust', 'pay more for a plan that holds on disturbed days')
    .addOption(factsOption())
    .option('--from <time>', 'keep what was done before this time, and plan the rest')
    .option(
      '--plan <file>',
      'with --from or --facts: the plan that was followed, whose rest changes only where that pays',
    )
    .option('--free', 'with --plan: change its rest for any gain')
    .option(
      '--late <train=minutes>',
      'with --from: a train that comes late (repeatable)',
      pairs('2107=40', wholeNumber(0, MAX_LATE_MIN)),
    )
    .option(
      '--close <asset=until>',
      'with --from: a track or other asset that is closed from then (repeatable)',
      pairs('R2=18:00', String),
    )
    .option(
      '--damage <asset=hours>',
      'with --from: an asset that is damaged then, and its repair time (repeatable)',
      pairs('hump=12', repairHours),
    )
    .addOption(workersOption())
    .addOption(seedOption());
  return addPaperOptions(command)
    .addOption(
      outOption(
        `${RUN_FILES.join(', ')}, a shift's papers, ${ROUTES_FILE} with a layout, ${STAFF_FILE} with rosters, and the front's plans`,
      ),
    )
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(plan);
}
