import { t } from '../base/language/language.js';
import type { Problems } from '../base/problems.js';
import type { Track } from '../yard/parts.js';
import { SWITCH_SECTION_M, type SwitchData } from './generated-hump.js';
import { turningLoss } from './resistance.js';
import type { BrakingPlace, Retarder, RetarderUnit } from './retarders.js';

export interface Turn {
  /** The switch's place in the hump's list. */
  readonly index: number;
  readonly id: string;
  readonly atM: number;
  readonly side: 'left' | 'right';
  readonly curveDeg: number;
}

/** A switch and its curves act over this length. */
const TURN_M = 20;

/** The switches from the crest to one sorting track. */
export interface Way {
  readonly track: Track;
  readonly turns: readonly Turn[];
}

/** A way with its brakes. */
export class Route implements Way {
  readonly track: Track;
  readonly turns: readonly Turn[];
  /** The retarders and shoes of all its places, in order. */
  readonly brakes: readonly Retarder[];
  private lossByMetre: Float64Array | undefined;

  constructor(
    { track, turns }: Way,
    readonly units: readonly RetarderUnit[],
    /** In order, and never none: the last is on the sorting track. A place's rank is its index here. */
    readonly places: readonly BrakingPlace[],
    /** A cut that stops with its tail before this fouls the switches. */
    readonly clearM: number,
  ) {
    this.track = track;
    this.turns = turns;
    this.brakes = places.flatMap(({ retarders }) => retarders);
  }

  /** Of the place that aims a cut at the wagons ahead. */
  get lastRank(): number {
    return this.places.length - 1;
  }

  /** −1 if the route has nothing at that position. */
  rankOf({ position }: Pick<Retarder, 'position'>): number {
    return this.places.findIndex((place) => place.position === position);
  }

  /** How many brakes of its row a cut has yet to enter, this one included. */
  leftInRow(retarder: Retarder): number {
    const { retarders } = this.places[this.rankOf(retarder)];
    return retarders[0].index + retarders.length - retarder.index;
  }

  /** The turning loss from the crest to here. */
  turningLossTo(atM: number): number {
    const table = (this.lossByMetre ??= this.tabulate());
    if (atM <= 0) return 0;
    if (atM >= table.length - 1) return table[table.length - 1];
    const below = atM | 0;
    return table[below] + (atM - below) * (table[below + 1] - table[below]);
  }

  /** The switch at which this route leaves another. Undefined for the same route. */
  partingFrom(other: Route): Turn | undefined {
    return this.turns.find((turn, at) => turn.side !== other.turns[at].side);
  }

  private tabulate(): Float64Array {
    const length = Math.ceil((this.turns.at(-1)?.atM ?? 0) + TURN_M) + 2;
    const passed = (m: number, { atM }: Turn): number => Math.min(1, Math.max(0, (m - atM) / TURN_M));
    return Float64Array.from({ length }, (_, m) =>
      this.turns.reduce((loss, turn) => loss + passed(m, turn) * turningLoss(1, turn.curveDeg), 0),
    );
  }
}

/** Walks the tree of switches, and reports it unless it leads to every sorting track exactly once. */
export function findWays(
  switches: readonly SwitchData[],
  tracks: readonly Track[],
  problems: Problems,
): Way[] {
  const path = ['yard', 'hump', 'switches'];
  const ways: Way[] = [];
  const trackById = new Map(tracks.map((track) => [track.id, track]));
  const indexById = new Map<string, number>();
  switches.forEach(({ id }, index) => {
    if (indexById.has(id) || trackById.has(id))
      problems.add([...path, index, 'id'], t`"${id}" is the name of another switch or a track`);
    else indexById.set(id, index);
  });

  const reached = new Set<string>();
  const follow = (id: string, turns: Turn[], from: readonly (string | number)[]): void => {
    const track = trackById.get(id);
    const index = indexById.get(id);
    if (reached.has(id)) return problems.add(from, t`"${id}" is reached by two ways`);
    reached.add(id);
    if (track) return void ways.push({ track, turns });
    if (index === undefined) return problems.add(from, t`there is no switch or sorting track "${id}"`);
    const entry = switches[index];
    const above = turns.at(-1);
    if (above && entry.atM < above.atM + SWITCH_SECTION_M) {
      problems.add(
        [...path, index, 'atM'],
        t`must be at least ${SWITCH_SECTION_M} m past switch ${above.id}, which leads to it`,
      );
    }
    for (const side of ['left', 'right'] as const) {
      const turn = { index, id, atM: entry.atM, side, curveDeg: entry[`${side}CurveDeg`] };
      follow(entry[side], [...turns, turn], [...path, index, side]);
    }
  };
  const head = switches.reduce<SwitchData | undefined>(
    (first, entry) => (first && first.atM <= entry.atM ? first : entry),
    undefined,
  );
  follow(head?.id ?? tracks[0].id, [], path);

  const unreached = [...indexById.keys(), ...trackById.keys()].filter((id) => !reached.has(id));
  if (unreached.length > 0) problems.add(path, t`nothing leads from the crest to ${unreached.join(', ')}`);
  return ways;
}
