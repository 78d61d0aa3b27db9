import type { Course, RunOutcome } from './outcome.js';
import type { BandPoint, Bands } from './result.js';
import { Histogram } from './statistics.js';

/** Wagons leave a train at a time, so a shorter window would show only the timetable. */
const THROUGHPUT_HOURS = 12;

class BandTally {
  private readonly points: { damaged: Histogram; undamaged: Histogram }[] = [];

  add(damaged: readonly number[], undamaged: readonly number[]): void {
    damaged.forEach((value, at) => {
      const point = (this.points[at] ??= { damaged: new Histogram(), undamaged: new Histogram() });
      point.damaged.add(value);
      point.undamaged.add(undamaged[at]);
    });
  }

  read(atHours: readonly number[]): BandPoint[] {
    return this.points.map(({ damaged, undamaged }, at) => ({
      atHours: atHours[at],
      low: damaged.quantile(0.05),
      median: damaged.quantile(0.5),
      high: damaged.quantile(0.95),
      undamaged: undamaged.quantile(0.5),
    }));
  }
}

export class BandsTally {
  private readonly backlog = new BandTally();
  private readonly extraBacklog = new BandTally();
  private readonly throughput = new BandTally();
  private atHours: readonly number[] = [0];
  private windowPoints = 0;

  add({ atHours, damaged, undamaged }: RunOutcome['course']): void {
    const windowHours = Math.min(THROUGHPUT_HOURS, atHours[atHours.length - 1] / 4);
    const back = atHours.findIndex((hours) => hours >= windowHours);
    const rates = ({ departed }: Course): number[] =>
      departed.slice(back).map((wagons, at) => (wagons - departed[at]) / (atHours[at + back] - atHours[at]));
    this.atHours = atHours;
    this.windowPoints = back;
    this.backlog.add(damaged.backlog, undamaged.backlog);
    this.extraBacklog.add(
      damaged.backlog.map((wagons, at) => wagons - undamaged.backlog[at]),
      atHours.map(() => 0),
    );
    this.throughput.add(rates(damaged), rates(undamaged));
  }

  read(): Bands {
    const { atHours, windowPoints } = this;
    return {
      backlog: this.backlog.read(atHours),
      extraBacklog: this.extraBacklog.read(atHours),
      throughput: this.throughput.read(atHours.slice(windowPoints)),
      throughputHours: atHours[windowPoints],
    };
  }
}
