import type { YardModel } from '../../model/scenario/model.js';
import { FiguresMeter } from '../meters/figures.js';
import { ViolationMeter } from '../meters/base/meter.js';
import type { ClearingHours } from '../meters/base/stages.js';
import type { Genome } from '../search/individual.js';
import type { DispatcherFactory } from '../yard/dispatcher.js';
import type { YardEvent } from '../yard/events.js';
import { YardRun } from '../yard/yard-run.js';
import { Fingerprint } from './fingerprint.js';
import { OpenEnd } from './open-end.js';
import type { PlanningProblem } from './problem.js';

/** The model whose prices judge a run, and the hours by which it charges for leftovers. */
export interface Charging {
  readonly model: YardModel;
  readonly clearing: ClearingHours;
}

/** A run that can be rewound, with its meters. */
export class Trial {
  readonly violations = new ViolationMeter();
  readonly figures: FiguresMeter;
  readonly run: YardRun;
  /** For a run that stops before the horizon. */
  openEnd: OpenEnd | undefined = undefined;
  readonly fingerprint = new Fingerprint();

  constructor(problem: PlanningProblem, { model, clearing }: Charging, genome: Genome, cutShort: boolean) {
    this.figures = new FiguresMeter(model, clearing);
    const dispatcher: DispatcherFactory = (desk) => {
      if (cutShort) this.openEnd = new OpenEnd(desk.yard, clearing);
      return problem.dispatcher(genome)(desk);
    };
    this.run = new YardRun(problem.model, dispatcher, (event) => this.record(event));
  }

  private record(event: YardEvent): void {
    this.openEnd?.record(event);
    this.figures.record(event);
    this.violations.record(event);
    this.fingerprint.record(event);
  }
}
