import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import { LANGUAGES, t } from '../../model/base/language/language.js';
import { DEFAULT_SEED, MAX_SECONDS, MAX_SEED, MAX_WORKERS } from '../../sim/jobs/limits.js';
import { bundledScenarios } from '../files/package.js';

/** Stands for the traditional dispatcher, in place of a plan's file. */
export const TRADITIONAL = 'traditional';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(t`It must be a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_SECONDS) return Number(text);
  throw new InvalidArgumentError(t`It must be a number above 0 and at most ${MAX_SECONDS}.`);
}

export function path(text: string): string {
  // Taken for a path, it would be repeated in the output with its password.
  if (/rediss?:\/\//i.test(text)) throw new InvalidArgumentError(t`A Redis address must follow --redis.`);
  if (text.trim()) return text;
  throw new InvalidArgumentError(t`It must not be empty.`);
}

export function scenarioArgument(): Argument {
  const description = `a scenario file, its folder, or one of: ${bundledScenarios().join(', ')}`;
  return new Argument('<scenario>', description).argParser(path);
}

export function optionalScenarioArgument(): Argument {
  return scenarioArgument().argOptional().default('station-s');
}

export function factsOption(): Option {
  return new Option('--facts <file>', 'a table of what has really happened so far').argParser(path);
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as one JSON object');
}

/** `runCommand` sets the language from it, before the other words are read. */
export function languageOption(): Option {
  return new Option('--lang <language>', 'language of reports and messages (default: en)').choices(LANGUAGES);
}

export function outOption(what: string): Option {
  return new Option('--out <dir>', `write ${what} to this folder`).argParser(path);
}

export function humpOption(byDefault = 'physics if the scenario has a hump profile'): Option {
  return new Option(
    '--hump <model>',
    `time humping by the norms, or roll every cut (default: ${byDefault})`,
  ).choices(['norms', 'physics']);
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'seed of the random numbers')
    .argParser(wholeNumber(0, MAX_SEED))
    .default(DEFAULT_SEED);
}

export function secondsOption(byDefault: number): Option {
  return new Option('--seconds <s>', 'search for this long').argParser(seconds).default(byDefault);
}

export function workersOption(): Option {
  return new Option('--workers <n>', 'worker threads (default: one for each core)').argParser(
    wholeNumber(1, MAX_WORKERS),
  );
}

export function portOption(): Option {
  return new Option('--port <n>', 'serve on this port (default: 4870, or another that is free)').argParser(
    wholeNumber(0, 65_535),
  );
}

export function noOpenOption(): Option {
  return new Option('--no-open', 'do not open a browser');
}

export function addDayOptions(command: Command): Command {
  return command
    .option(
      '--plan <file>',
      'follow this plan (YAML, CSV or xlsx), in place of the traditional dispatcher',
      path,
    )
    .addOption(factsOption())
    .addOption(humpOption())
    .option(
      '--draw <n>',
      "meet the random damage of a study's run n, with the same --seed",
      wholeNumber(1, MAX_SEED),
    )
    .addOption(seedOption());
}

export function addPaperOptions(command: Command): Command {
  return command
    .option(
      '--shift <shift>',
      'with --out: the shift of the papers, by its number or a time in it (default: the first, or the present one)',
    )
    .option('--braking', 'with --out: add braking advice to the sorting lists');
}
