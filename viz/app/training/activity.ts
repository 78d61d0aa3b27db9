import { computed, signal } from '@preact/signals';
import type { Wording } from '../../../model/lesson/schema.js';
import { prepareLesson } from '../../../sim/training/lesson.js';
import { RetarderExercise } from '../../../sim/training/retarder-exercise.js';
import { dockTab, drawerTab } from '../store/view.js';
import { Task } from '../work/task.js';
import { showsRisk } from '../yard/state.js';
import { LessonPlayer } from './lesson-player.js';
import type { Listed } from './library.js';
import { MarkedAttempt } from './marked-attempt.js';
import { RetarderPlayer } from './retarder-player.js';
import { ShiftPlayer } from './shift-player.js';
import { Stage } from './stage.js';

export type Work = LessonPlayer | RetarderPlayer | ShiftPlayer;

interface Activity {
  readonly title: Wording;
  readonly stage: Stage;
  readonly work: Work;
  readonly marked: MarkedAttempt | undefined;
}

/** The lesson or exercise under way. It outlives the tab, and a change of language. */
export const activity = signal<Activity>();
export const preparing = new Task<never, void>();

/** The page then keeps back the run's figures, the planner and all else that would do the trainee's work. */
export const isExercising = computed(
  () => activity.value !== undefined && !(activity.value.work instanceof LessonPlayer),
);

export const hasRefusedFile = signal(false);

/** Another yard would take the exercise's place, and a result would be marked in the middle of an attempt. */
export function refuseDropped(event: DragEvent): void {
  if (!isExercising.peek() || !event.dataTransfer?.files.length) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  hasRefusedFile.value = true;
  drawerTab.value = 'training';
}

function workOf({ source, assignment }: Listed, stage: Stage, marked: MarkedAttempt | undefined): Work {
  const { exercise, seed } = source.data;
  if (!assignment) return new LessonPlayer(prepareLesson(source), stage);
  const variant =
    marked?.variant ??
    (exercise === 'retarders' ? new RetarderExercise(assignment.model, seed) : assignment.originalShift());
  return variant instanceof RetarderExercise
    ? new RetarderPlayer(variant, stage, marked)
    : new ShiftPlayer(variant, stage, marked);
}

/** With a trainee's name, an exercise is marked. */
export function begin(given: Listed | Promise<Listed>, trainee?: string): Promise<void> {
  return preparing.start(async () => {
    const listed = await given;
    // An exercise holds the page for a moment, so that is said first.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const { title } = listed.source.data;
    const marked =
      trainee && listed.assignment ? await MarkedAttempt.takeUp(listed.assignment, trainee) : undefined;
    const stage = new Stage(title);
    const work = workOf(listed, stage, marked);
    showsRisk.value = false;
    if (listed.assignment) dockTab.value = undefined;
    activity.value = { title, stage, work, marked };
    await work.start();
  });
}

export async function leave(): Promise<void> {
  const left = activity.peek();
  if (left && 'stop' in left.work) left.work.stop();
  await left?.stage.leave();
  activity.value = undefined;
  hasRefusedFile.value = false;
}
