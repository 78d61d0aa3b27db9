import { t } from '../../model/base/language/language.js';
import { traineeKey, type AttemptData } from '../../model/lesson/result-file.js';
import type { MarkedAttempt, Refused } from './class-marks.js';

/** One file's attempts at one exercise. */
export interface Handed {
  readonly file: string;
  readonly trainee: string;
  readonly attempts: readonly AttemptData[];
  readonly marked: readonly MarkedAttempt[];
}

/** All that was done, in its order. */
const stepsOf = ({ attempts }: Pick<Handed, 'attempts'>): string[] =>
  attempts.flatMap(({ begun, decisions }) => [begun, ...decisions.map(String)]);

/** Whether `later` holds all that `earlier` does, unchanged. */
export function continues(later: Pick<Handed, 'attempts'>, earlier: Pick<Handed, 'attempts'>): boolean {
  const steps = stepsOf(later);
  return stepsOf(earlier).every((step, at) => step === steps[at]);
}

const falseScores = ({ marked }: Handed): number =>
  marked.filter(({ claimed }) => claimed !== undefined).length;

/** The page never takes a decision back, so two copies of one attempt can differ only in how far they go. */
function editIn(other: Handed, kept: Handed): string | undefined {
  for (const [at, own] of other.attempts.entries()) {
    const twin = kept.attempts.find(({ begun }) => begun === own.begun);
    const [a, b] = [{ attempts: [own] }, { attempts: [twin ?? own] }];
    if (!continues(a, b) && !continues(b, a))
      return t`Attempt ${at + 1} was begun at the same moment as in ${kept.file}, but has other decisions, so one of the two files was edited. The mark is from ${kept.file}: ask the trainee.`;
  }
  const at = other.marked.findIndex(({ claimed }) => claimed !== undefined);
  if (at < 0 || !continues(kept, other)) return undefined;
  return t`It is a copy of ${kept.file} in which the score of attempt ${at + 1} was edited.`;
}

function refusalOf(other: Handed, kept: Handed): Omit<Refused, 'file'> {
  const edit = editIn(other, kept);
  if (edit) return { reason: 'edited', message: edit };
  if (!continues(kept, other))
    return {
      reason: 'conflicting',
      message: t`${kept.file} has other attempts under the same name, and counts because they were not begun later. The trainee may have started afresh, or has a namesake.`,
    };
  return continues(other, kept)
    ? { reason: 'repeated', message: t`It repeats ${kept.file}.` }
    : { reason: 'superseded', message: t`It is an earlier copy of ${kept.file}.` };
}

/** Of one trainee's files, the fullest of those that were begun first counts, so starting afresh gains nothing. */
export function oneForEachTrainee<Entry extends Handed>(
  entries: readonly Entry[],
): { kept: Entry[]; setAside: Refused[] } {
  const beganMs = ({ attempts }: Handed): number => Date.parse(attempts[0].begun);
  const inOrder = entries.toSorted(
    (a, b) =>
      beganMs(a) - beganMs(b) ||
      stepsOf(b).length - stepsOf(a).length ||
      falseScores(a) - falseScores(b) ||
      // A copy has the longer name.
      a.file.length - b.file.length ||
      a.file.localeCompare(b.file, 'en'),
  );
  const kept = new Map<string, Entry>();
  const setAside: Refused[] = [];
  for (const entry of inOrder) {
    const first = kept.get(traineeKey(entry.trainee));
    if (first) setAside.push({ file: entry.file, ...refusalOf(entry, first) });
    else kept.set(traineeKey(entry.trainee), entry);
  }
  return { kept: [...kept.values()], setAside };
}
