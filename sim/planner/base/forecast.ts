import type { YardModel } from '../../../model/scenario/model.js';
import { checkpoint, type Rewind } from '../../kernel/checkpoint.js';
import type { Meter } from '../../meters/base/meter.js';
import type { ClearingHours } from '../../meters/base/stages.js';
import type { DispatcherFactory } from '../../yard/state/view.js';
import { YardRun } from '../../yard/yard-run.js';
import { Fingerprint } from './fingerprint.js';
import { OpenEnd } from './open-end.js';

/** Decisions may change from `fromS` to `toS`, and are judged by the run up to `untilS`. */
export interface Window {
  readonly fromS: number;
  readonly toS: number;
  readonly untilS: number;
}

interface ForecastSetting<Reading> {
  readonly model: YardModel;
  readonly dispatcher: DispatcherFactory;
  readonly meter: Meter<Reading>;
  /** Only if the tries stop before the horizon, to value the wagons that they leave. */
  readonly clearing: ClearingHours | undefined;
  /** What the run refers to but never changes, and so need not be rewound. */
  readonly constants: ReadonlySet<object>;
}

/** Works a day up to a window once, and from there again for each set of decisions that is tried in the window. */
export class Forecast<Reading> {
  private readonly run: YardRun;
  private readonly fingerprint = new Fingerprint();
  private readonly seen = new Set<number>();
  private openEnd: OpenEnd | undefined;
  private rewind: Rewind | undefined;
  private wagonsPerScatter = 0;
  private window: Window = { fromS: 0, toS: 0, untilS: 0 };

  constructor(private readonly setting: ForecastSetting<Reading>) {
    const { model, dispatcher, meter, clearing } = setting;
    const watched: DispatcherFactory = (yard) => {
      this.openEnd = clearing && new OpenEnd(yard, clearing);
      return dispatcher(yard);
    };
    this.run = new YardRun(model, watched, (event) => {
      this.openEnd?.record(event);
      this.fingerprint.record(event);
      meter.record(event);
    });
  }

  /** How many of the tries in this window differed in what they ordered. */
  get distinctTries(): number {
    return this.seen.size;
  }

  /** The window must not start before the last one did. */
  moveTo(window: Window): void {
    const { run, fingerprint, openEnd } = this;
    const { meter, constants } = this.setting;
    this.rewind?.();
    if (!this.rewind || window.fromS > this.window.fromS) {
      if (window.fromS > 0) run.runUntil(window.fromS - 1);
      this.rewind = checkpoint([{ run, fingerprint, openEnd, meter }], constants);
    }
    this.window = window;
    this.wagonsPerScatter = openEnd?.wagonsPerScatter() ?? 0;
    this.seen.clear();
  }

  /** Goes back to the window's start, calls `change` there, and works the window. False if an earlier try ordered the same. */
  workWindow(change?: () => void): boolean {
    const { seen, fingerprint } = this;
    this.rewind?.();
    change?.();
    this.run.runUntil(this.window.toS);
    const isNew = !seen.has(fingerprint.value);
    seen.add(fingerprint.value);
    return isNew;
  }

  /** Works on from the window's end. `openEndCost` is to be added to the cost that the meter reads. */
  workRest(): { reading: Reading; openEndCost: number } {
    const { run, openEnd, wagonsPerScatter } = this;
    const { model, meter } = this.setting;
    const { toS, untilS } = this.window;
    const hours = openEnd?.correctionHours((atS) => run.runUntil(atS), toS, untilS, wagonsPerScatter) ?? 0;
    run.finish(untilS);
    return { reading: meter.read(), openEndCost: hours * model.scenario.costs.wagonHour };
  }
}
