import type { RiskData } from '../risk/schema.js';
import { spreadChance } from '../risk/spread.js';
import type { Track, Wagon } from '../yard/parts.js';
import type { DamageData } from './schema.js';

/** A dangerous wagon, and where its middle is from the head of its track. */
interface Stand {
  readonly wagon: Wagon;
  readonly atM: number;
}

export interface Loss {
  wagons: number;
  value: number;
}

export function isDangerous(wagon: Wagon): boolean {
  return wagon.hazardClass !== undefined;
}

export function valueOf(data: DamageData, { special }: Wagon): number {
  return data.wagonValue + (special ? data.specialCargoValue : 0);
}

/**
 * Where the wagons stand at one moment, and what a strike on a track would destroy. It takes each wagon there by
 * chance. A dangerous one that it takes may set off others as an accident does in the risk model: on its own track
 * and those beside it, less often the further they are, and with no chain beyond that.
 */
export class Standing {
  private readonly stands: (readonly Stand[] | undefined)[] = [];

  constructor(
    private readonly tracks: readonly Track[],
    private readonly risk: RiskData,
    readonly wagonsOn: (track: Track) => readonly Wagon[],
  ) {}

  /** What is lost for given draws. `draw` gives a wagon its own number from 0 to 1 for each cause. */
  drawnLoss(
    track: Track,
    lostShare: number,
    draw: (cause: 'lost' | 'set off', wagon: Wagon) => number,
  ): Wagon[] {
    const hit = new Set(this.wagonsOn(track).filter((wagon) => draw('lost', wagon) < lostShare));
    const lost = new Set(hit);
    const sources = this.standsOn(track).filter(({ wagon }) => hit.has(wagon));
    this.spread(track, sources, 1, (wagon, chance) => {
      if (draw('set off', wagon) < chance) lost.add(wagon);
    });
    return [...lost];
  }

  /** The exact mean of `drawnLoss` over all draws. */
  expectedLoss(track: Track, lostShare: number, data: DamageData): Loss {
    const loss = { wagons: 0, value: 0 };
    const add = (wagon: Wagon, chance: number): void => {
      loss.wagons += chance;
      loss.value += chance * valueOf(data, wagon);
    };
    for (const wagon of this.wagonsOn(track)) add(wagon, lostShare);
    this.spread(track, this.standsOn(track), lostShare, (wagon, chance, on) =>
      add(wagon, on === track ? (1 - lostShare) * chance : chance),
    );
    return loss;
  }

  /** Tells each dangerous wagon's chance of being set off, if each source is hit with the chance `hitChance`. */
  private spread(
    track: Track,
    sources: readonly Stand[],
    hitChance: number,
    tell: (wagon: Wagon, chance: number, on: Track) => void,
  ): void {
    const { constant, neighbours } = this.risk;
    if (constant || sources.length === 0) return;
    for (let index = Math.max(0, track.index - 1); index <= track.index + 1; index++) {
      const on = this.tracks.at(index);
      if (on?.park !== track.park) continue;
      const acrossM = on === track ? 0 : neighbours.trackSpacingM;
      // Both lists are in order along the track, so the sources within reach move on with the wagon.
      let first = 0;
      for (const { wagon, atM } of this.standsOn(on)) {
        while (first < sources.length && atM - sources[first].atM >= neighbours.reachM) first++;
        let spared = 1;
        for (let at = first; at < sources.length && sources[at].atM - atM < neighbours.reachM; at++)
          if (sources[at].wagon !== wagon)
            spared *= 1 - hitChance * spreadChance(neighbours, sources[at].atM - atM, acrossM);
        if (spared < 1) tell(wagon, 1 - spared, on);
      }
    }
  }

  /** Wagons stand closed up from the head of their track. */
  private standsOn(track: Track): readonly Stand[] {
    const known = this.stands[track.index];
    if (known) return known;
    const stands: Stand[] = [];
    let lengthCm = 0;
    for (const wagon of this.wagonsOn(track)) {
      if (isDangerous(wagon)) stands.push({ wagon, atM: (lengthCm + wagon.lengthCm / 2) / 100 });
      lengthCm += wagon.lengthCm;
    }
    return (this.stands[track.index] = stands);
  }
}
