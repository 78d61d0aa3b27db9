import type { Problem } from '../../base/problems.js';
import { looseKeyOf, matcherOf, respell } from '../../base/respelling.js';
import type { Scenario } from '../schema/scenario.js';
import { builtInNames } from './assets.js';
import { trackNames } from './tracks.js';

const cyrillicLetters = (name: string): number => name.match(/\p{Script=Cyrillic}/gu)?.length ?? 0;

/** A block is spelt as in the formation plan, or else as on its track, or else in its most Cyrillic way. */
function blockNames({ yard, services, sidings, traffic, wagons }: Scenario): string[] {
  const planned = [
    ...services.flatMap(({ blocks }) => blocks),
    ...sidings.map(({ id, block = id }) => block),
  ];
  const respelt = matcherOf(planned);
  const onTracks = yard.sorting.tracks.flatMap(({ block }) => block ?? []);
  const declared = [...planned, ...onTracks.filter((block) => !respelt(block))];
  const written = new Set(sidings.flatMap(({ returnBlock }) => returnBlock ?? []));
  for (const rows of [traffic?.flows ?? [], wagons]) for (const { block } of rows) written.add(block);
  const byKey = new Map<string, string>();
  for (const block of [...written].sort((a, b) => cyrillicLetters(b) - cyrillicLetters(a)))
    if (!byKey.has(looseKeyOf(block))) byKey.set(looseKeyOf(block), block);
  for (const block of declared) byKey.delete(looseKeyOf(block));
  return [...declared, ...byKey.values()];
}

/** Switches and retarders that the scenario names itself, so that none is taken for an engine that looks like it. */
function deviceNames({ layout, hump }: Scenario['yard']): string[] {
  const points = typeof layout === 'object' ? layout.links.flatMap(({ from, to }) => [from, to]) : [];
  const branches = (hump.retarders ?? []).flatMap(({ branches = [] }) => branches);
  return [...points, ...[...(hump.switches ?? []), ...branches].flatMap(({ id }) => id ?? [])];
}

/** Gives each thing one spelling in the whole scenario, and says what it has changed. */
export function matchLookalikes(scenario: Scenario): Problem[] {
  const { yard, services, sidings, directions, trains, timetable } = scenario;
  const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
  const places = [...trackNames(yard), ...ids(sidings)];
  return respell(scenario, [
    {
      names: blockNames(scenario),
      references: [
        'yard.sorting.tracks.*.block',
        'sidings.*.returnBlock',
        'traffic.flows.*.block',
        'wagons.*.block',
        'wagons.*.returnBlock',
      ],
    },
    { names: places, references: ['trains.*.track', 'wagons.*.track'] },
    { names: trackNames(yard), references: ['yard.layout.links.*.track'] },
    { names: builtInNames(yard), references: ['engineStops.*.engine', 'yard.layout.links.*.stand'] },
    {
      names: [...places, ...ids(directions), ...builtInNames(yard), ...deviceNames(yard)],
      references: ['closures.*.asset', 'damage.events.*.asset.*', 'damage.random.*.asset.*'],
    },
    { names: ids(scenario.rosters ?? []), references: ['staffing.*.roster'] },
    { names: trains.map(({ train }) => train), references: ['wagons.*.train'] },
    { names: timetable.map(({ train }) => train), references: ['trains.*.outbound', 'wagons.*.outbound'] },
    {
      names: ids(directions),
      references: ['services.*.direction', 'trains.*.from', 'trains.*.to', 'timetable.*.direction'],
    },
    {
      names: services.map(({ id, blocks }) => id ?? blocks.join('+')),
      references: ['timetable.*.service'],
    },
  ]);
}
