import { toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Asset, Track, Train } from '../../model/yard/parts.js';
import type { YardEvent } from '../../sim/yard/events.js';
import { latest } from '../base/steps.js';
import { asHappened } from './timeline.js';
import type { Vehicle } from './vehicle.js';

export type Activity =
  | 'entering'
  | 'waiting'
  | 'inspection'
  | 'ready'
  | 'humping'
  | 'forming'
  | 'collecting'
  | 'brake test'
  | 'tested'
  | 'leaving';

interface Occupation {
  readonly train: Train;
  readonly activity: Activity;
}

interface Step {
  readonly startS: number;
  readonly occupation?: Occupation;
}

/** What the simulation says of the trains at any moment, to the second. One that has departed is leaving while it is drawn. */
export class TrainStatus {
  private readonly tracks: Step[][];
  private readonly signal: { startS: number; trains: readonly Train[] }[] = [];
  private readonly testValidS: number;

  constructor(
    model: YardModel,
    events: readonly YardEvent[],
    private readonly vehicles: readonly Vehicle[],
  ) {
    this.testValidS = toSeconds(model.scenario.norms.brakeTestValidMin);
    this.tracks = model.tracks.map(() => []);
    for (const event of asHappened(model, events)) this.record(event);
  }

  on(track: Track, atS: number): Occupation | undefined {
    return latest(this.tracks[track.index], atS)?.occupation;
  }

  atSignal(atS: number): readonly Train[] {
    return latest(this.signal, atS)?.trains ?? [];
  }

  private record(event: YardEvent): void {
    const startS = event.atS;
    switch (event.type) {
      case 'placed': {
        const { track, train } = event;
        if (!train) break;
        const { startReadyS } = train;
        this.set(track, startS, { train, activity: startReadyS === undefined ? 'waiting' : 'inspection' });
        if (startReadyS !== undefined)
          this.set(track, Math.max(startS, startReadyS), { train, activity: 'ready' });
        break;
      }
      case 'arrived':
        this.signal.push({ startS, trains: [...this.atSignal(startS), event.train] });
        break;
      case 'receiving': {
        const { track, train } = event.operation;
        this.leaveSignal(train, startS);
        this.work(track, train, event, 'entering', 'waiting');
        break;
      }
      case 'inspecting':
        this.work(event.track, event.train, event, 'inspection', 'ready');
        break;
      case 'approaching': {
        const { source, train } = event.operation;
        if (train) this.set(source, startS, { train, activity: 'humping' });
        break;
      }
      case 'humped':
        this.set(event.operation.source, startS);
        break;
      case 'pulling':
        this.work(event.operation.track, event.train, event, 'forming', 'waiting');
        break;
      case 'collecting':
        this.work(event.operation.track, event.train, event, 'collecting', 'waiting');
        break;
      case 'testing': {
        const { track, train } = event.operation;
        this.work(track, train, event, 'brake test', 'tested');
        this.set(track, event.endS + this.testValidS + 1, { train, activity: 'ready' });
        break;
      }
      case 'diverted':
        this.leaveSignal(event.operation.train, startS);
        break;
      case 'lost':
        this.reduce(event.track, startS, event.remainder);
        break;
      case 'departed': {
        const { track, train } = event.operation;
        this.set(track, startS, { train, activity: 'leaving' });
        this.set(track, Math.max(startS, ...train.wagons.map(({ index }) => this.vehicles[index].goneS)));
        break;
      }
    }
  }

  private leaveSignal(train: Train, startS: number): void {
    this.signal.push({ startS, trains: this.atSignal(startS).filter((other) => other !== train) });
  }

  /** What is left of a train carries on with its work. */
  private reduce(track: Track, atS: number, train: Train | undefined): void {
    const ahead = this.tracks[track.index].filter(({ startS }) => startS > atS);
    for (const { startS, occupation } of [{ startS: atS, occupation: this.on(track, atS) }, ...ahead])
      this.set(track, startS, train && occupation && { ...occupation, train });
  }

  private work(
    track: Track,
    train: Train,
    span: { atS: number; endS: number },
    during: Activity,
    after: Activity,
  ): void {
    this.set(track, span.atS, { train, activity: during });
    this.set(track, span.endS, { train, activity: after });
  }

  /** What has happened overrides what was expected for later. */
  private set(track: Track, startS: number, occupation?: Occupation): void {
    const steps = this.tracks[track.index];
    while (steps.length > 0 && steps[steps.length - 1].startS >= startS) steps.pop();
    steps.push({ startS, occupation });
  }
}

export function isClosed(asset: Asset, atS: number): boolean {
  return atS < (latest(asset.closures, atS)?.endS ?? -Infinity);
}
