// What a trainee hands in. It holds decisions, from which the marks are worked out again.
import { z } from 'zod';
import { version } from '../base/fields.js';
import { t } from '../base/language/language.js';
import { InputError } from '../base/problems.js';
import { wordKey } from '../base/spelling.js';
import { judged } from '../base/validate.js';
import { decodeText } from '../formats/text/decode.js';
import { attempt, type InputFile } from '../formats/text/source.js';
import { MOST_ATTEMPTS } from './schema.js';

export const RESULT_KIND = 'humpyard-result';
export const LONGEST_NAME = 80;
const MOST_BYTES = 1_000_000;

/** The same for a name in any letter case, spacing and punctuation. Empty for what is no name. */
export const traineeKey = (name: string): string => wordKey(name.normalize('NFKC'));

export const tidyName = (name: string): string => name.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const attemptSchema = z.object({
  begun: z.iso.datetime({
    offset: true,
    error: () => t`must be a date and time such as ${'2026-01-05T14:20:00Z'}`,
  }),
  /** A fingerprint of the variant as it was set. */
  variant: z.string(),
  /** A shift's choices in their order, or each cut's exit speeds in km/h. */
  decisions: z.array(
    z.union([z.string(), z.array(z.number())], { error: () => t`must be a choice or a list of speeds` }),
  ),
  /** What the trainee was shown. No mark is taken from it. */
  score: z.unknown().optional(),
});
export type AttemptData = z.output<typeof attemptSchema>;

const exerciseSchema = z.object({
  /** A fingerprint of the exercise's yard. */
  id: z.string(),
  title: z.string(),
  attempts: z.array(attemptSchema).min(1).max(MOST_ATTEMPTS),
});
export type ExerciseData = z.output<typeof exerciseSchema>;

const resultSchema = z.object({
  kind: z.literal(RESULT_KIND),
  version,
  release: z.string(),
  trainee: z
    .string()
    .transform(tidyName)
    .refine((name) => traineeKey(name) !== '' && name.length <= LONGEST_NAME, {
      error: () => t`must be a name of at most ${LONGEST_NAME} characters`,
    }),
  exercises: z.array(exerciseSchema).min(1),
});
export type ResultData = z.output<typeof resultSchema>;

export type RefusalReason =
  | 'foreign'
  | 'damaged'
  | 'newer'
  | 'other-release'
  | 'other-yard'
  | 'other-variant'
  | 'repeated'
  | 'superseded'
  | 'edited'
  | 'conflicting';

/** Why a file, or one exercise in it, gets no mark. The message does not name the file. */
export class ResultRefusal extends InputError {
  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}

export function resultText(release: string, trainee: string, exercises: ExerciseData[]): string {
  const data: ResultData = { kind: RESULT_KIND, version: 1, release, trainee, exercises };
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

/** Without the signs that Windows refuses in a file's name. */
export const resultFileName = (trainee: string): string =>
  `${trainee.replace(/[<>:"/\\|?*]/g, '_')}.result.json`;

/** Also as a browser or a mail program numbers a second copy. */
export const isResultFileName = (name: string): boolean => /\.result\b[^.]*\.json$/i.test(name);

function parsed(file: InputFile): unknown {
  const text =
    file.bytes.length > MOST_BYTES ? '' : (attempt([], () => decodeText(file, () => undefined)) ?? '');
  try {
    return JSON.parse(text);
  } catch {
    if (!text.includes(RESULT_KIND) && !isResultFileName(file.name)) return undefined;
    throw new ResultRefusal('damaged', t`It is damaged or cut short. Ask the trainee to save it again.`);
  }
}

/** Throws a `ResultRefusal` unless it is a whole result of this release. */
export function readResult(file: InputFile, release: string): ResultData {
  const given = parsed(file);
  if (!resultSchema.pick({ kind: true }).safeParse(given).success)
    throw new ResultRefusal('foreign', t`It is not a trainee's result.`);
  if (z.object({ version: z.number().gt(1) }).safeParse(given).success)
    throw new ResultRefusal('newer', t`It is in a newer format than this release reads. Update humpyard.`);
  const { data, problems } = judged(resultSchema, given);
  if (!data) {
    const [{ path, message }] = problems;
    const place = path.map((step) => (typeof step === 'number' ? step + 1 : step)).join('.');
    throw new ResultRefusal('damaged', t`It is damaged, at ${place}: ${message}.`);
  }
  if (data.release !== release)
    throw new ResultRefusal(
      'other-release',
      t`It was made with release ${data.release}, and this is ${release}. Mark it in the page that the trainee had.`,
    );
  return data;
}
