import { signal } from '@preact/signals';
import type { LessonSource } from '../../../model/lesson/read-lesson.js';
import type { Wording } from '../../../model/lesson/schema.js';
import { prepareLesson } from '../../../sim/training/lesson.js';
import { showsRisk } from '../yard/state.js';
import { LessonPlayer } from './lesson-player.js';
import { RetarderPlayer } from './retarder-player.js';
import { ShiftPlayer } from './shift-player.js';
import { Stage } from './stage.js';

export type Work = LessonPlayer | RetarderPlayer | ShiftPlayer;

/** The lesson or exercise under way. It outlives the tab, and a change of language. */
export const activity = signal<{ readonly title: Wording; readonly stage: Stage; readonly work: Work }>();

function workOf(source: LessonSource, stage: Stage): Work {
  const { exercise, seed } = source.data;
  if (!exercise) return new LessonPlayer(prepareLesson(source), stage);
  const [{ model }] = source.variants.values();
  return exercise === 'retarders'
    ? new RetarderPlayer(model, seed, stage)
    : new ShiftPlayer(model, seed, stage);
}

export async function begin(source: LessonSource): Promise<void> {
  const { title } = source.data;
  showsRisk.value = false;
  const stage = new Stage(title);
  const work = workOf(source, stage);
  activity.value = { title, stage, work };
  await work.start();
}

export async function leave(): Promise<void> {
  const left = activity.peek();
  if (left && 'stop' in left.work) left.work.stop();
  await left?.stage.leave();
  activity.value = undefined;
}
