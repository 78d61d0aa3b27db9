import { t } from '../../model/base/language/language.js';
import type { Facts } from './facts.js';
import type { Starter } from './starter.js';

const SHIFTS = '08:00-20:00, 20:00-08:00';
const BREAKS = '12:30-13:10, 00:30-01:10';
const PICK_UP_BLOCKS = 3;

/** Assumptions: the wagons that one inspector, and one shunter, deal with in a day. */
const WAGONS_EACH = { inspector: 400, shunter: 500 };

type Yard = Omit<Starter, 'tables'>;

/** The same yard in the usual form of a smaller one. */
export function asSmallYard(yard: Yard, { directions, blocks, wagonsPerDay }: Facts): Yard {
  const { reception, sorting, departure } = yard.tracks;
  const park = [...reception, ...departure].map((track, at) => ({
    ...track,
    id: t`T${at + 1} ## shared track`,
  }));
  const pickUp = blocks.slice(1).slice(-PICK_UP_BLOCKS);
  const direction = directions[(blocks.length - pickUp.length) % directions.length];
  const isInPickUp = ({ block }: { block?: unknown }): boolean => pickUp.slice(1).some((id) => id === block);
  const crew = (id: string, tasks: string[], each: number): Record<string, unknown> => ({
    id,
    shifts: SHIFTS,
    people: Math.ceil(wagonsPerDay / each) + 1,
    tasks,
    breaks: BREAKS,
    handoverMin: 15,
  });
  return {
    ...yard,
    settings: yard.settings.filter(({ setting }) => !setting.endsWith('.crews')),
    tracks: {
      reception: park,
      sorting: sorting.map(({ block, ...track }) =>
        block === undefined || isInPickUp({ block }) ? track : { ...track, block },
      ),
      departure: park,
    },
    services: [
      ...yard.services.slice(0, blocks.length - pickUp.length),
      ...(pickUp.length > 0 ? [{ blocks: pickUp, direction, order: 'listed', sharesTrack: true }] : []),
    ],
    more: {
      sidings: [{ id: t`Repairs ## a siding`, distanceM: 500, frontWagons: 4, workHours: 4, repairs: true }],
      rosters: [
        crew(t`Inspectors ## a roster`, ['inspection', 'test'], WAGONS_EACH.inspector),
        crew(t`Shunters ## a roster`, ['hump', 'pull', 'siding'], WAGONS_EACH.shunter),
      ],
      engineStops: ['08:00', '20:00'].map((from) => ({ engine: 'engines', for: 'crew', from, minutes: 20 })),
    },
  };
}
