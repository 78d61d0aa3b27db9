import { createInterface } from 'node:readline';
import { InvalidArgumentError, type Command } from 'commander';
import { listedNames } from '../../model/scenario/schema/formation-plan.js';
import { InputError } from '../../model/base/problems.js';
import { name } from '../../model/base/fields.js';
import { t } from '../../model/base/language/language.js';
import type { Facts } from '../../sim/starter/facts.js';
import { questions, usualAnswer, type Asked, type Question } from './questions.js';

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

type Parse = (text: string) => unknown;

function parserOf(key: Asked, { parse }: Question): Parse {
  return parse ?? (key === 'name' ? oneName : names);
}

/** The options, with their names read. A bad one is refused in the words that Commander has for any other value. */
export function withCheckedNames(options: Partial<Record<Asked, unknown>>, command: Command): Partial<Facts> {
  const facts = { ...options };
  for (const [key, question] of questions()) {
    const text = options[key];
    try {
      if (typeof text === 'string') facts[key] = parserOf(key, question)(text);
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      const description = `error: option '${question.flag}' argument '${text}' is invalid.`;
      command.error(`${description} ${error.message}`);
    }
  }
  return facts as Partial<Facts>;
}

/** Gives the answer to a prompt, or undefined once the person has given up. */
type Ask = (prompt: string) => Promise<string | undefined>;

async function answerTo(words: string, parse: Parse, usual: string, ask: Ask): Promise<unknown> {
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
    const parse = parserOf(key, question);
    facts[key] ??= ask ? await answerTo(question.words, parse, usual, ask) : parse(usual);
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
