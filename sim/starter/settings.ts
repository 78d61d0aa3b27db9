import { t } from '../../model/base/language/language.js';
import { costsSchema, normsSchema } from '../../model/scenario/schema/norms.js';
import type { Facts } from './facts.js';

export type Setting = { readonly setting: string; readonly value: string | number; readonly meaning: string };

/** Assumptions, which give a yard of any size enough engines and crews to start with. */
const WAGONS_PER_ENGINE = 2000;
const TRAINS_PER_CREW = 30;

export function trainSizes({ trackWagons }: Facts): { least: number; most: number } {
  return { least: Math.round(0.7 * trackWagons), most: Math.round(0.9 * trackWagons) };
}

export function starterSettings(facts: Facts): Setting[] {
  const [norms, costs] = [normsSchema.parse({}), costsSchema.parse({})];
  const { least, most } = trainSizes(facts);
  const engines = Math.ceil(facts.wagonsPerDay / WAGONS_PER_ENGINE);
  const crews = Math.ceil(facts.wagonsPerDay / least / TRAINS_PER_CREW);
  const rows: [string, string | number, string][] = [
    ['version', 1, t`Of the file format. Leave it as it is.`],
    ['name', facts.name, t`Shown in reports and on the screen.`],
    ['start', '08:00', t`When the run begins. If your tables have dates, give one here: 2026-12-20 08:00.`],
    ['horizonHours', 24, t`How long it lasts.`],
    [
      'yard.layout',
      'generated',
      t`Ladders that join the tracks. Moves take their routes and times from them.`,
    ],
    ['yard.reception.crews', crews, t`Crews that inspect arriving trains.`],
    ['yard.hump.engines', engines, t`Engines that push trains over the hump.`],
    ['yard.sorting.engines', engines, t`Engines that form trains and pull them out.`],
    ['yard.departure.crews', crews, t`Crews that inspect departing and transit trains.`],
    ['norms.trainMinWagons', least, t`The shortest train that may be formed.`],
    ['norms.trainMaxWagons', most, t`The longest.`],
    ['norms.arrivalInspectionMin', norms.arrivalInspectionMin, t`Minutes to inspect a train on arrival.`],
    ['norms.humpWagonsPerMin', norms.humpWagonsPerMin, t`The speed of humping.`],
    ['norms.pullMinPerWagon', norms.pullMinPerWagon, t`Minutes a wagon to close a train up before its pull.`],
    ['norms.departureInspectionMin', norms.departureInspectionMin, t`Minutes to inspect a formed train.`],
    ['costs.currency', costs.currency, t`Of all prices.`],
    ['costs.wagonHour', costs.wagonHour, t`A wagon stands for an hour.`],
    ['costs.engineHour', costs.engineHour, t`A shunting engine works for an hour.`],
    ['costs.homeSignalTrainHour', costs.homeSignalTrainHour, t`A train waits outside for an hour.`],
    ['traffic.minWagons', least, t`The shortest arriving train, on days that are drawn at random.`],
    ['traffic.maxWagons', most, t`The longest.`],
    ['traffic.dangerousShare', 0.1, t`The share of wagons with dangerous goods on those days, from 0 to 1.`],
  ];
  return rows.map(([setting, value, meaning]) => ({ setting, value, meaning }));
}
