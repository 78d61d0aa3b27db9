import { t } from '../../model/base/language/language.js';
import type { StudyProgress } from '../../sim/jobs/studying.js';
import { amount } from './format.js';

function timeLeft(seconds: number): string {
  if (seconds <= 55) return t`about ${5 * Math.max(1, Math.ceil(seconds / 5))} s left`;
  const minutes = Math.round(seconds / 60);
  return minutes < 120 ? t`about ${minutes} min left` : t`about ${amount(minutes / 60, 1)} h left`;
}

/** Adds the time left to a count of runs, once it is known. */
export function withTimeLeft(count: string, { secondsLeft }: StudyProgress): string {
  return secondsLeft === undefined ? count : `${count}, ${timeLeft(secondsLeft)}`;
}
