import { createInterface } from 'node:readline';
import { InvalidArgumentError, Option } from 'commander';
import { listedNames } from '../../model/scenario/schema/formation-plan.js';
import { InputError } from '../../model/base/problems.js';
import { name } from '../../model/base/fields.js';
import { t } from '../../model/base/language/language.js';
import { SPARE_SORTING_TRACKS, usualFacts, type Facts } from '../../sim/starter/facts.js';
import { wholeNumber } from '../usage/options.js';

interface Question {
  readonly flag: string;
  readonly words: string;
  readonly parse: (text: string) => unknown;
}

const MOST_NAMES = 100;

function oneName(text: string): string {
  const { data = '' } = name.safeParse(text);
  if (/^\P{Cc}+$/u.test(data)) return data;
  throw new InvalidArgumentError(t`It must be a name, on one line.`);
}

function names(text: string): string[] {
  const list = listedNames(text).map(oneName);
  if (list.length > 0 && list.length <= MOST_NAMES && new Set(list).size === list.length) return list;
  throw new InvalidArgumentError(t`It must be 1 to ${MOST_NAMES} different names, parted by commas.`);
}

type Asked = Exclude<keyof Facts, 'small'>;

function questions(): [Asked, Question][] {
  const all: Record<Asked, Question> = {
    name: { flag: '--name <text>', words: t`Name of the station`, parse: oneName },
    directions: { flag: '--directions <names>', words: t`Lines that trains leave on`, parse: names },
    blocks: { flag: '--blocks <names>', words: t`Blocks (destinations) that it sorts`, parse: names },
    receptionTracks: {
      flag: '--reception-tracks <n>',
      words: t`Reception tracks ## how many`,
      parse: wholeNumber(1, 100),
    },
    sortingTracks: {
      flag: '--sorting-tracks <n>',
      words: t`Sorting tracks ## how many`,
      parse: wholeNumber(2, 200),
    },
    departureTracks: {
      flag: '--departure-tracks <n>',
      words: t`Departure tracks ## how many`,
      parse: wholeNumber(1, 100),
    },
    trackWagons: {
      flag: '--track-wagons <n>',
      words: t`Wagons that a track holds`,
      parse: wholeNumber(10, 200),
    },
    wagonsPerDay: {
      flag: '--wagons-per-day <n>',
      words: t`Wagons humped in a day`,
      parse: wholeNumber(50, 20_000),
    },
  };
  return Object.entries(all) as [Asked, Question][];
}

function usualAnswer(key: Asked, { blocks }: Partial<Facts>): string {
  if (key !== 'sortingTracks') return [usualFacts()[key]].flat().join(', ');
  return blocks
    ? String(blocks.length + SPARE_SORTING_TRACKS)
    : `the blocks and ${SPARE_SORTING_TRACKS} more`;
}

export function factOptions(): Option[] {
  return questions().map(([key, { flag, words, parse }]) =>
    new Option(flag, `${words.toLowerCase()} (default: ${usualAnswer(key, {})})`).argParser(parse),
  );
}

/** Gives the answer to a prompt, or undefined once the person has given up. */
type Ask = (prompt: string) => Promise<string | undefined>;

async function answerTo({ words, parse }: Question, usual: string, ask: Ask): Promise<unknown> {
  for (let hint = ''; ;) {
    const answer = await ask(`${hint}${words} [${usual}]: `);
    if (answer === undefined)
      throw new InputError(`\n${t`Stopped before the last question; nothing was written.`}`);
    try {
      return parse(answer.trim() || usual);
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      hint = `${error.message} `;
    }
  }
}

/** Asks for each fact that is not given. With nobody to ask, it has its usual value. */
export async function completeFacts(given: Partial<Facts>, ask?: Ask): Promise<Facts> {
  const facts: Record<string, unknown> = { ...given };
  for (const [key, question] of questions()) {
    const usual = usualAnswer(key, facts);
    facts[key] ??= ask ? await answerTo(question, usual, ask) : question.parse(usual);
  }
  return facts as unknown as Facts;
}

export async function askAtTerminal(given: Partial<Facts>): Promise<Facts> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Unlike `question`, the iterator keeps lines that are pasted ahead, and ends on Ctrl-C or Ctrl-D.
  const lines = terminal[Symbol.asyncIterator]();
  let isClosed = false;
  terminal.on('close', () => (isClosed = true));
  process.stderr.write(`${t`Press Enter to take what is in brackets. Part several names by commas.`}\n`);
  try {
    return await completeFacts(given, async (prompt) => {
      terminal.setPrompt(prompt);
      if (!isClosed) terminal.prompt();
      return (await lines.next()).value;
    });
  } finally {
    terminal.close();
  }
}
