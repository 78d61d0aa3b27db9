import { signal } from '@preact/signals';
import { worded } from '../../../model/lesson/schema.js';
import type { Lesson, Staging } from '../../../sim/training/lesson.js';
import type { PageData } from '../../base/page.js';
import { selection } from '../store/view.js';
import type { Stage } from './stage.js';

const READING_MS_PER_LETTER = 60;

export class LessonPlayer {
  readonly at = signal(0);
  /** The choice that the trainee made at this step, from 1. */
  readonly answer = signal<number>();
  private readonly data = new Map<Staging, PageData>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly lesson: Lesson,
    private readonly stage: Stage,
  ) {}

  start(): Promise<void> {
    return this.go(0);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  async go(at: number): Promise<void> {
    const { steps } = this.lesson;
    const step = steps[at];
    this.stop();
    this.at.value = at;
    this.answer.value = undefined;
    const readByMs = performance.now() + READING_MS_PER_LETTER * worded(step.caption).length;
    const goesOn = !step.pause && !step.choices && at + 1 < steps.length;
    await this.stage.show(this.dataOf(step.staging), { ...step, view: step.camera }, () => {
      if (goesOn) this.timer = setTimeout(() => void this.go(at + 1), readByMs - performance.now());
    });
    if (this.at.peek() === at) selection.value = step.selected;
  }

  private dataOf(staging: Staging): PageData {
    const { model, plan, hump } = staging;
    const data = this.data.get(staging) ?? { scenario: model.scenario, plan, hump, seed: this.lesson.seed };
    this.data.set(staging, data);
    return data;
  }
}
