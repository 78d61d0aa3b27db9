import { HOUR_S } from '../base/time.js';
import type { TrackLayout } from '../layout/layout.js';
import type { HumpGeometry } from '../rolling/geometry.js';
import { positionName } from '../rolling/retarders.js';
import { isIn, type Direction, type Engine, type Span, type Track } from '../yard/parts.js';
import type { DamageData, DamageKind } from './schema.js';

export interface Target {
  readonly kind: DamageKind;
  readonly asset: string;
}

/** The loss of one asset. Plain data, so that it can cross between threads. */
export interface Strike extends Target {
  /** Its asset, with a number if that is struck more than once. */
  readonly id: string;
  readonly atS: number;
  /** What the repair is expected to take, and what it will. */
  readonly expectedS: number;
  readonly repairS: number;
  readonly restorationCost: number;
  readonly lostShare: number;
}

/** All the damage that one run meets. */
export interface DamageDay {
  /** In time order. */
  readonly strikes: readonly Strike[];
  readonly alerts: readonly Span[];
  /** Decides which wagons are lost. */
  readonly seed: number;
}

export const NO_DAMAGE: DamageDay = { strikes: [], alerts: [], seed: 0 };

/** A source of random strikes, with its names looked up. */
export type Hazard = DamageData['random'][number] & { readonly targets: readonly Target[] };

export interface DamageModel {
  readonly data: DamageData;
  /** The scripted events and alerts, with every repair taking its mean time unless `takesHours` is given. */
  readonly scripted: DamageDay;
  readonly hazards: readonly Hazard[];
  /** Everything that scripted or random damage can strike. */
  readonly targets: readonly Target[];
}

export interface Strikable {
  readonly tracks: readonly Track[];
  readonly engines: readonly Engine[];
  readonly directions: readonly Direction[];
  readonly geometry: HumpGeometry;
  readonly layout: TrackLayout | undefined;
}

/** What each name stands for: an asset for itself, and a group for its members. */
export function targetsByName({
  tracks,
  engines,
  directions,
  geometry,
  layout,
}: Strikable): Map<string, Target[]> {
  const placed = layout?.points.filter(({ isSwitch }) => isSwitch);
  const switches = new Set(
    (placed ?? [...geometry.routes.values()].flatMap(({ turns }) => turns)).map(({ id }) => id),
  );
  const groups: [string, DamageKind, readonly string[]][] = [
    ...(['reception', 'sorting', 'departure'] as const).map((park): (typeof groups)[number] => [
      park,
      'track',
      tracks.filter((track) => isIn(track, park)).map(({ id }) => id),
    ]),
    ['switches', 'switch', [...switches]],
    ['retarders', 'retarder', geometry.positions.map((_, at) => positionName(at))],
    ['engines', 'engine', engines.map(({ id }) => id)],
    ['lines', 'line', directions.map(({ id }) => id)],
    ['hump', 'hump', ['hump']],
    ['power', 'power', ['power']],
  ];
  const byName = new Map<string, Target[]>();
  for (const [group, kind, ids] of groups) {
    byName.set(
      group,
      ids.map((asset) => ({ kind, asset })),
    );
    for (const asset of ids) if (!byName.has(asset)) byName.set(asset, [{ kind, asset }]);
  }
  // No group holds the units, since `retarders` strikes each position once.
  for (const { id } of geometry.units) if (!byName.has(id)) byName.set(id, [{ kind: 'retarder', asset: id }]);
  return byName;
}

export function strikeOn(
  data: DamageData,
  target: Target,
  atS: number,
  given: Partial<Pick<Hazard, 'repairHours' | 'restorationCost' | 'lostShare'>> & { takesHours?: number },
): Strike {
  const usual = data.kinds[target.kind];
  const expectedS = Math.round(HOUR_S * (given.repairHours ?? usual.repairHours));
  const restorationCost = given.restorationCost ?? usual.restorationCost;
  return {
    id: target.asset,
    ...target,
    atS,
    expectedS,
    repairS: given.takesHours === undefined ? expectedS : Math.round(HOUR_S * given.takesHours),
    restorationCost,
    lostShare: given.lostShare ?? data.lostShare,
  };
}

export const CORDON = 'cordon round ';

/** The closing of the tracks beside struck dangerous goods. It needs no repair. */
export function cordonRound(strike: Strike, lastsS: number): Strike {
  return { ...strike, id: CORDON + strike.id, expectedS: lastsS, repairS: lastsS, restorationCost: 0 };
}

export function isCordon({ id }: Strike): boolean {
  return id.startsWith(CORDON);
}

const repeatOf = ({ id, asset }: Strike): number => Number(id.slice(`${asset} #`.length) || 1);

/** An order in which `inOrder` gives each strike the number that it has. */
export function byNumber(strikes: readonly Strike[]): Strike[] {
  return strikes.toSorted((a, b) => repeatOf(a) - repeatOf(b));
}

/** Puts strikes in time order, and numbers the repeats in the order in which they are given. */
export function inOrder(strikes: readonly Strike[]): Strike[] {
  const counts = new Map<string, number>();
  const numbered = strikes.map((strike) => {
    const number = (counts.get(strike.asset) ?? 0) + 1;
    counts.set(strike.asset, number);
    return { ...strike, id: number > 1 ? `${strike.asset} #${number}` : strike.asset };
  });
  return numbered.sort((a, b) => a.atS - b.atS || repeatOf(a) - repeatOf(b));
}
