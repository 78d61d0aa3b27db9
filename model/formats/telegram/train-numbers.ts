import { undated } from '../../scenario/repeated-trains.js';

const OPENING = /\( ?:\s*0*(?:2|902|904)\s+\d+\s+(\d{1,5})\s/g;

/** The numbers in the first lines of a text's consist telegrams, which are not checked here. */
export function trainsAnnouncedIn(text: string): string[] {
  return [...new Set([...text.matchAll(OPENING)].map(([, train]) => train))];
}

/** `0042`, `42` and `42/2` are one number. */
export function trainNumberIn(name: unknown): number {
  return Number(undated(String(name)).replace(',', '.'));
}
