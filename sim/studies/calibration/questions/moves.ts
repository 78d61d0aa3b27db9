import { MINUTE_S } from '../../../../model/base/time.js';
import { gathering, light, toCrest, type Journey } from '../../../../model/layout/journeys.js';
import type { TrackLayout } from '../../../../model/layout/layout.js';
import { attachS, movesOf, type Gait } from '../../../../model/layout/moves.js';
import { Ways } from '../../../../model/layout/ways.js';
import type { YardModel } from '../../../../model/scenario/model.js';
import type { Engine, InboundTrain, Track, Wagon } from '../../../../model/yard/parts.js';
import { entry } from '../../../yard/state/route-access.js';
import { loadOf, trainLoad } from '../../../yard/work/passages.js';

/** The minutes that moves take on a layout by their best ways, with nothing in the way. NaN where there is no way. */
export class MoveTimes {
  private readonly ways: Ways;
  private readonly attachMin: number;

  constructor(
    private readonly model: YardModel,
    private readonly layout: TrackLayout,
  ) {
    this.ways = new Ways(layout);
    this.attachMin = attachS(model.scenario.norms) / MINUTE_S;
  }

  reception(train: InboundTrain, track: Track): number {
    return this.minutes(entry(this.layout, train, track).journey, 'arriving');
  }

  approach(train: InboundTrain, track: Track): number {
    const [[engine], load] = [this.model.enginesFor.hump, trainLoad(train)];
    const fetch = light(engine, { track, wagonsM: load.lengthM, end: 'tail' });
    return this.minutes(fetch) + this.attachMin + this.minutes(toCrest(track, load));
  }

  offCrest(): number {
    return this.minutes(light('crest', this.model.enginesFor.hump[0]));
  }

  pull(engine: Engine, takes: readonly { track: Track; wagons: readonly Wagon[] }[], to: Track): number {
    const fetch = light(engine, { track: takes[0].track, wagonsM: 0, end: 'head' });
    const loads = takes.map(({ track, wagons }) => ({ track, ...loadOf(wagons) }));
    const haulMin = to.park === 'sorting' ? 0 : this.minutes(gathering(loads, to));
    return this.minutes(fetch) + this.attachMin + haulMin;
  }

  private minutes(journey: Journey, gait: Gait = 'shunting'): number {
    const legs = journey(this.ways, 'head');
    return ((legs && movesOf(legs, gait, this.model.scenario.norms).at(-1)?.endS) ?? NaN) / MINUTE_S;
  }
}
