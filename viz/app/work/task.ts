import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../../../model/base/problems.js';

/** Work in the background, with what the screen shows of it. It outlives the panel that started it. */
export class Task<Progress, Result> {
  private readonly controller = signal<AbortController>();
  private readonly outcome = signal<{ readonly of: unknown; readonly result: Result }>();

  readonly isRunning = computed(() => this.controller.value !== undefined);
  readonly progress = signal<Progress>();
  readonly error = signal<string>();
  /** The last result, while its subject is the one on the screen. */
  readonly result = computed(() => {
    const outcome = this.outcome.value;
    return outcome && outcome.of === this.subject() ? outcome.result : undefined;
  });

  /** `subject` reads what the work is about. If that changes, the work is cancelled. */
  constructor(private readonly subject: () => unknown = () => undefined) {}

  /** Gives nothing if the work fails or is cancelled. */
  async start(
    work: (report: (progress: Progress) => void, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.cancel();
    const controller = new AbortController();
    const subject = computed(this.subject);
    const of = subject.peek();
    const unwatch = subject.subscribe((now) => now !== of && controller.abort());
    batch(() => {
      this.controller.value = controller;
      this.progress.value = this.error.value = undefined;
    });
    try {
      const result = await work((progress) => (this.progress.value = progress), controller.signal);
      controller.signal.throwIfAborted();
      this.outcome.value = { of, result };
      return result;
    } catch (error) {
      if (!controller.signal.aborted) this.error.value = messageOf(error);
      return undefined;
    } finally {
      unwatch();
      if (this.controller.peek() === controller) this.controller.value = undefined;
    }
  }

  cancel(): void {
    this.controller.peek()?.abort();
  }
}
