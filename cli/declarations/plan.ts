import { Command, InvalidArgumentError, Option } from 'commander';
import { t } from '../../model/base/language/language.js';
import { MAX_GENERATIONS } from '../../sim/jobs/limits.js';
import { ROUTES_FILE, RUN_FILES, STAFF_FILE } from '../files/names.js';
import {
  addPaperOptions,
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
import { searchOnDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

const MAX_LATE_MIN = 100_000;
const MAX_REPAIR_HOURS = 10_000;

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
    .addOption(secondsOption(QUOTED.planSeconds))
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
    .action(searchOnDemand(() => import('../commands/plan.js')));
}
