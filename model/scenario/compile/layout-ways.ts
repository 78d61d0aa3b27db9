import { mean } from 'simple-statistics';
import { t } from '../../base/language/language.js';
import type { Problems } from '../../base/problems.js';
import { MINUTE_S } from '../../base/time.js';
import { drawBack, endAfter, gathering, inward, light, outward } from '../../layout/journeys.js';
import { toCrest, toTrain, type Journey, type Load } from '../../layout/journeys.js';
import type { End, TrackLayout } from '../../layout/layout.js';
import { attachS, movesOf, type Gait } from '../../layout/moves.js';
import { LAYOUT_PATH } from '../../layout/schema.js';
import { Ways } from '../../layout/ways.js';
import { nominalCapacity } from '../../yard/consist.js';
import { idsOf, type Track } from '../../yard/parts.js';
import { CONVENTIONAL_WAGON_CM } from '../../yard/wagon-defaults.js';
import type { KnownYard, UsualTimes } from '../model.js';
import type { Norms } from '../schema/scenario.js';

type Yard = Pick<KnownYard, 'parks' | 'engines' | 'directions' | 'sidings'>;

/** What dispatchers allow for a move's wait for its route. */
const ROUTE_WAIT_MIN = 1;

const loadOf = (wagons: number): Load => ({ wagons, lengthM: (wagons * CONVENTIONAL_WAGON_CM) / 100 });
const ONE = loadOf(1);

function enginesOf({ engines }: Yard): Record<'hump' | 'pull', Yard['engines']> {
  const at = (isAtHump: boolean): Yard['engines'] =>
    engines.filter(({ duties }) => duties.includes('hump') === isAtHump);
  return { hump: at(true), pull: at(false) };
}

/**
 * Every engine must get to its work and back past standing trains, or it could be shut in for good. Trains are
 * taken short here: a lead that is too short for some only bars those.
 */
export function checkWays(layout: TrackLayout, yard: Yard & { setsOff?: boolean }, problems: Problems): void {
  const ways = new Ways(layout);
  const { parks, directions, sidings } = yard;
  const engines = enginesOf(yard);
  const exists = (journey: Journey, end: End = 'head'): boolean => journey(ways, end) !== undefined;
  const faultOf = (track: Track): string | undefined => {
    const at = (end: End): { track: Track; wagonsM: number; end: End } => ({ track, wagonsM: 0, end });
    const shutIn = (end: End, crew: Yard['engines']): string | undefined => {
      const engine = crew.find((each) => !exists(light(each, at(end))) || !exists(light(at(end), each)));
      return engine && t`engine ${engine.id} has no way between its stand and one end of it`;
    };
    const lacksDepot = (['head', 'tail'] as const).some((end) => !exists(light(at(end), layout.depot)));
    if (track.sends && !directions.some((to) => exists(toTrain(track, to, ONE))))
      return t`no way leads from it to a line, or from the depot to its head`;
    if (track.park === 'sorting') {
      if (parks.departure.some((to) => exists(gathering([{ ...ONE, track }], to))))
        return shutIn('head', engines.pull);
      return t`no way leads from its far end to a departure track`;
    }
    if (track.park === 'reception') {
      if (!exists(inward(layout.anyLine, track, ONE))) return t`no way leads to it from a line`;
      if (!exists(toCrest(track, ONE))) return t`no way leads from it to the crest`;
    }
    if (lacksDepot) return t`a locomotive has no way to the depot from one end of it`;
    const setsOff = yard.setsOff && track.sends;
    if (setsOff && !exists(toCrest(track, ONE, ONE.lengthM)))
      return t`wagons that are set off a train there have no way from its tail to the crest`;
    const forHump = track.park === 'reception' || setsOff ? shutIn('tail', engines.hump) : undefined;
    return forHump ?? (track.sends ? shutIn('head', engines.pull) : undefined);
  };
  // A point with a slip in its name is a dead end. A map has many true ones, and no slips.
  const deadEnds = layout.points.filter(
    ({ arcs, at }) => !at && arcs.length === 1 && !layout.isKept[arcs[0] >> 1],
  );
  const advice =
    t`No move runs through a track or a stand, so each park needs a free road beside it` +
    (deadEnds.length > 0
      ? t`. Only one link touches ${idsOf(deadEnds).join(', ')}: is a name misspelt?`
      : '');
  for (const track of new Set(Object.values(parks).flat())) {
    const fault = faultOf(track);
    if (fault)
      problems.add(
        [...LAYOUT_PATH, 'links', layout.tracks[track.index].link.index],
        t`is track ${track.id}, but ${fault}. ${advice}`,
      );
  }
  const report = (message: string): void => problems.add([...LAYOUT_PATH, 'links'], message);
  for (const engine of engines.hump)
    if (!exists(light('crest', engine)))
      report(t`engine ${engine.id} has no way from the crest to its stand`);
  for (const direction of directions)
    if (!parks.departure.some((track) => exists(toTrain(track, direction, ONE))))
      report(t`no way leads from a departure track to ${direction.id}`);
  for (const { id, index } of sidings) {
    const siding = layout.sidings[index];
    if (!parks.sorting.some((track) => exists(outward(track, siding, ONE))))
      report(t`no way leads from a sorting track to siding ${id}`);
    if (!parks.reception.some((track) => exists(inward(siding, track, ONE))))
      report(t`no way leads from siding ${id} to a reception track`);
  }
}

/** The first, the middle and the last. */
const sample = <T>(items: readonly T[]): T[] =>
  [0, items.length >> 1, items.length - 1].map((at) => items[at]);

/** What dispatchers reckon with in place of the norms for moves: the times of a usual train on usual tracks. */
export function usualTimes(layout: TrackLayout, yard: Yard, norms: Norms): UsualTimes {
  const ways = new Ways(layout);
  const { parks, sidings } = yard;
  const [[humpEngine], [pullEngine]] = Object.values(enginesOf(yard));
  const wagons = Math.min(...Object.values(parks).map((tracks) => Math.max(...tracks.map(nominalCapacity))));
  const [train, half] = [0.85, 0.45].map((share) => loadOf(Math.ceil(share * wagons)));
  const attachMin = attachS(norms) / MINUTE_S;
  const minutes = (journey: Journey, gait: Gait = 'shunting', end: End = 'head'): number => {
    const legs = journey(ways, end);
    return ((legs && movesOf(legs, gait, norms).at(-1)?.endS) ?? Infinity) / MINUTE_S;
  };
  const usual = (tracks: readonly Track[], minutesFor: (track: Track) => number): number => {
    const known = sample(tracks).map(minutesFor).filter(Number.isFinite);
    return known.length > 0 ? mean(known) : 0;
  };
  const at = (track: Track, end?: End): { track: Track; wagonsM: number; end?: End } => ({
    track,
    wagonsM: train.lengthM,
    end,
  });
  const pullMin = (load: Load, ...from: Track[]): number => {
    const takes = from.map((track) => ({ ...load, track }));
    return Math.min(...sample(parks.departure).map((to) => minutes(gathering(takes, to))));
  };
  const after = (journey: Journey, track: Track): number => {
    const legs = journey(ways, 'head');
    if (!legs) return Infinity;
    return (
      attachMin +
      minutes(light(at(track), pullEngine), 'shunting', endAfter(layout.tracks[track.index], legs))
    );
  };
  const middle = parks.sorting[parks.sorting.length >> 1];
  const toWagonsMin = usual(parks.sorting, (track) => minutes(light(pullEngine, at(track, 'head'))));
  const haulMin = usual(parks.sorting, (track) => pullMin(train, track));
  const twoTracksMin = usual(parks.sorting, (track) =>
    track === middle ? Infinity : pullMin(half, track, middle),
  );
  const offCrestMin = enginesOf(yard).hump.length > 1 ? 0 : minutes(light('crest', humpEngine));
  const fetchMin = usual(parks.reception, (track) => minutes(light(humpEngine, at(track, 'tail'))));
  const siding = sidings.at(0) && layout.sidings[0];
  return {
    receptionMin: usual(parks.reception, (track) =>
      minutes(inward(layout.anyLine, track, train), 'arriving'),
    ),
    transitReceptionMin: usual(parks.departure, (track) =>
      minutes(inward(layout.anyLine, track, train), 'arriving'),
    ),
    humpApproachMin:
      offCrestMin + fetchMin + attachMin + usual(parks.reception, (track) => minutes(toCrest(track, train))),
    rehumpDrawMin: usual(parks.sorting, (track) => minutes(drawBack(humpEngine, track, half.lengthM, half))),
    pullMin: toWagonsMin + attachMin + haulMin + ROUTE_WAIT_MIN,
    pullExtraTrackMin: Math.max(0, twoTracksMin - haulMin),
    engineReturnMin: usual(parks.departure, (track) =>
      after(gathering([{ ...train, track: middle }], track), track),
    ),
    toWagonsMin,
    backFromReceptionMin: siding
      ? usual(parks.reception, (track) => after(inward(siding, track, ONE), track))
      : 0,
  };
}
