import type { Problems } from '../../base/problems.js';
import { DAY_S, HOUR_S } from '../../base/time.js';
import { damageSchema } from '../../damage/schema.js';
import { compileRisk } from '../../risk/lookup.js';
import { buildGeometry } from '../../rolling/geometry.js';
import type { Defect, Duty, Engine, Track, Wagon } from '../../yard/parts.js';
import { modelOf, type YardModel } from '../model.js';
import { pastOf, withPastNews } from '../past/past.js';
import type { Scenario } from '../schema/scenario.js';
import { compileAssets, compileClosures } from './assets.js';
import { Compilation } from './compilation.js';
import { compileDamage } from './damage.js';
import { usualTimes } from './layout-ways.js';
import { compileLayout, readLayout } from './layout.js';
import { Lots } from './lots.js';
import { compileEngineStops, compileStaff } from './staff.js';
import { compileTimetable } from './timetable.js';
import { compileTrains } from './trains.js';
import { compileWagons } from './wagons.js';
import { compileWindRecord } from './wind.js';

/** Slots and closures run on past the horizon, because late decisions look ahead to them. */
const LOOK_AHEAD_S = 2 * DAY_S;

/**
 * Resolves every name and time of a scenario. Throws a `DataError` with all that does not fit together.
 * If `settle` takes those problems instead, the model may be looked at but not run.
 */
export function compile(
  scenario: Scenario,
  settle = (problems: Problems): void => problems.throwIfAny(),
): YardModel {
  const planned = compileYard(scenario, settle);
  if (!scenario.facts?.length) return planned;
  const past = pastOf(planned, scenario.facts);
  const hasNews = past.arrivals.size > 0 || past.closures.length > 0;
  return modelOf({
    ...(hasNews ? compileYard(withPastNews(planned, past), settle) : planned),
    scenario,
    past,
  });
}

function compileYard(scenario: Scenario, settle: (problems: Problems) => void): YardModel {
  const compilation = new Compilation(scenario);
  const horizonS = horizonOf(compilation);
  const assets = compileAssets(compilation, horizonS + LOOK_AHEAD_S);
  const given = readLayout(compilation, assets);
  const slots = compileTimetable(compilation, assets, horizonS + LOOK_AHEAD_S);
  const lots = new Lots(compilation, assets);
  const trains = compileTrains(compilation, assets, slots);
  const { wagons, standing, onSidings } = compileWagons(compilation, { assets, trains, slots, lots });
  lots.finish();
  const repairs = assets.sidings.items.find((siding) => siding.repairs);
  const repairLot = repairs && lots.lotFor(repairs.block);
  for (const train of trains.items) if (train.startTrack) train.service = lots.serviceOf(train);
  const hump = given ? { ...scenario.yard.hump, switches: given.switches } : scenario.yard.hump;
  const geometry = buildGeometry({ ...scenario, yard: { hump } }, assets.parks.sorting, compilation.problems);
  const atStart = new Map<Track, readonly Wagon[]>(standing);
  for (const train of trains.items) if (train.startTrack) atStart.set(train.startTrack, train.wagons);
  const layout = compileLayout(compilation, assets, given, geometry, {
    wagons,
    standing: atStart,
    trains: trains.items,
    repairLot,
  });
  const suddenClosures = compileClosures(compilation, assets, layout);
  const staff = compileStaff(compilation, horizonS + LOOK_AHEAD_S);
  const engineStops = compileEngineStops(compilation, assets.engines, horizonS + LOOK_AHEAD_S);
  const windRecord = compileWindRecord(compilation);
  const risk = compileRisk(scenario.risk, compilation.problems);
  const targets = {
    tracks: assets.tracks.items,
    engines: assets.engines,
    directions: assets.directions.items,
    geometry,
    layout,
  };
  const damageData = scenario.damage ?? (scenario.alerts.length > 0 ? damageSchema.parse({}) : undefined);
  const damage = damageData && compileDamage(compilation, targets, damageData);
  settle(compilation.problems);

  const enginesFor = (duty: Duty): Engine[] => assets.engines.filter(({ duties }) => duties.includes(duty));
  const byArrival = trains.items.toSorted((a, b) => a.arrivalS - b.arrivalS);
  byArrival.forEach((train, index) => (train.index = index));
  return modelOf({
    scenario,
    calendar: compilation.calendar,
    horizonS,
    tracks: assets.tracks.items,
    parks: assets.parks,
    hump: assets.hump,
    layout,
    usualTimes:
      layout && usualTimes(layout, { ...assets, ...targets, sidings: assets.sidings.items }, scenario.norms),
    geometry,
    windRecord,
    engines: assets.engines,
    enginesFor: {
      hump: enginesFor('hump'),
      finish: enginesFor('finish'),
      pull: enginesFor('pull'),
      siding: enginesFor('siding'),
    },
    sidings: assets.sidings.items,
    engineStops,
    staff,
    repairLot,
    defects: listedDefects(scenario),
    rules: compilation.rules,
    risk,
    damage,
    suddenClosures,
    directions: assets.directions.items,
    blocks: [...compilation.blocks.values()],
    lots: lots.lots,
    services: lots.services,
    slots: slots.items,
    past: undefined,
    trains: byArrival,
    wagons,
    standing,
    onSidings,
  });
}

function listedDefects({ wagons }: Scenario): YardModel['defects'] {
  const defects = new Map<number, Defect>();
  wagons.forEach(({ defective = 'no' }, index) => {
    if (defective !== 'no') defects.set(index, { atDeparture: defective === 'departure', fromS: 0 });
  });
  return defects;
}

function horizonOf({ scenario, calendar }: Compilation): number {
  if (scenario.horizonHours !== undefined) return Math.max(1, Math.round(scenario.horizonHours * HOUR_S));
  const times = [
    ...scenario.trains.map((row) => (row.track ? undefined : row.arrival)),
    ...scenario.timetable.map((row) => row.departure),
  ];
  const lastS = times.reduce((latest, text) => Math.max(latest, calendar.daily(text ?? '') ?? 0), 0);
  return Math.max(1, Math.ceil(lastS / DAY_S)) * DAY_S;
}
