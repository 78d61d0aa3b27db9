import { computed, signal } from '@preact/signals';
import { chosenLanguage } from '../store/language.js';
import { playback, run } from '../store/session.js';
import { momentsOf, neighbour, type MarkKind } from './moments.js';

export const moments = computed(() => {
  const { events, result, model } = run.value;
  // Their words are in the language of the moment.
  void chosenLanguage.value;
  return momentsOf(model, events, result);
});

/** What the buttons for the next and the previous event stop at. */
export const stopAt = signal<MarkKind | 'all'>('all');

export const stops = computed(() =>
  moments.value.filter(({ kind }) => stopAt.value === 'all' || kind === stopAt.value),
);

export function stepToEvent(way: 1 | -1): void {
  const moment = neighbour(stops.peek(), playback.cursor.peek(), way);
  if (moment) playback.pauseAt(moment.startS);
}
