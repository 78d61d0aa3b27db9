// The marked attempts that were made in this browser.
import { signal } from '@preact/signals';
import { resultFileName, resultText, tidyName, traineeKey } from '../../../model/lesson/result-file.js';
import type { AttemptData, ExerciseData } from '../../../model/lesson/result-file.js';
import { continues } from '../../../sim/training/repeats.js';
import { keptValue } from '../store/kept-work.js';
import { download } from '../work/saving.js';
import { RELEASE } from './release.js';

interface Entry extends ExerciseData {
  readonly key: string;
}

// Apart from the kept work, so that clearing that gives no attempts back.
const keptEntries = keptValue<readonly Entry[]>(`attempts of release ${RELEASE}`);
const keptName = keptValue<string>('trainee');

export const trainee = signal<string>();
export const isKeepingRefused = signal(false);
const entries = signal<readonly Entry[]>([]);

let queue: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<unknown>): Promise<unknown> {
  return (queue = queue.then(work).catch(() => (isKeepingRefused.value = true)));
}

/** Another window may have gone on meanwhile. */
async function catchUp(): Promise<void> {
  if (!isKeepingRefused.peek()) entries.value = (await keptEntries.read()) ?? [];
}

export function loadRecords(): Promise<unknown> {
  return inTurn(async () => {
    await catchUp();
    trainee.value ??= await keptName.read();
  });
}

export function chooseTrainee(name: string | undefined): void {
  const tidy = (trainee.value = name === undefined ? undefined : tidyName(name));
  void inTurn(() => keptName.write(tidy));
}

export function exercisesOf(name: string): ExerciseData[] {
  return entries.value
    .filter(({ key }) => key === traineeKey(name))
    .map(({ id, title, attempts }) => ({ id, title, attempts }));
}

export function attemptsAt(name: string, id: string): readonly AttemptData[] {
  return exercisesOf(name).find((each) => each.id === id)?.attempts ?? [];
}

/** A decision that is kept is never changed, as from a second window. Gives whether the attempt was taken. */
export async function keepAttempt(
  name: string,
  { id, title }: Omit<ExerciseData, 'attempts'>,
  number: number,
  attempt: AttemptData,
): Promise<boolean> {
  let isTaken = false;
  await inTurn(catchUp);
  await inTurn(async () => {
    const [key, before] = [traineeKey(name), attemptsAt(name, id)];
    const attempts = [...before.slice(0, number - 1), attempt];
    isTaken = attempts.length === number && continues({ attempts }, { attempts: before });
    if (!isTaken) return;
    const others = entries.value.filter((entry) => entry.key !== key || entry.id !== id);
    entries.value = [...others, { key, id, title, attempts }];
    await keptEntries.write(entries.value);
  });
  return isTaken;
}

export function saveResult(name: string): void {
  download(resultFileName(name), resultText(RELEASE, name, exercisesOf(name)));
}
