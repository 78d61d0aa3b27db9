import { meantAmong } from '../../model/base/respelling.js';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { DAY_S, HOUR_S, toSeconds } from '../../model/base/time.js';
import { damageSchema } from '../../model/damage/schema.js';
import { targetsByName } from '../../model/damage/strikes.js';
import type { Fact } from '../../model/facts/schema.js';
import { assetsOf, type YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { windRowSchema } from '../../model/weather/schema.js';
import { idsOf } from '../../model/yard/parts.js';
import { createWeather } from '../weather/weather.js';

/** What becomes known at some moment of the day. */
export interface News {
  /** Minutes late, by train. */
  readonly late?: Readonly<Record<string, number>>;
  /** Until when each asset is closed from now on. Work that is under way on it is finished. */
  readonly closed?: Readonly<Record<string, string>>;
  /** Hours of repair for each asset that is damaged now. */
  readonly damaged?: Readonly<Record<string, number>>;
  /** A steady wind from now on. The angle is as in the scenario's weather. */
  readonly wind?: { readonly windMps: number; readonly windAngleDeg: number };
}

function lateTrains({ scenario, calendar, trains }: YardModel, late: News['late'] = {}): Scenario['trains'] {
  const arrivals = new Map(
    Object.entries(late).map(([id, minutes]) => {
      const train = trains.find((other) => other.id === id);
      if (!train) throw new InputError(t`Train ${id} cannot be late: the scenario has no such train`);
      if (train.startTrack)
        throw new InputError(
          t`Train ${id} cannot be late: it stands on track ${train.startTrack.id} from the start`,
        );
      return [id, calendar.format(train.arrivalS + toSeconds(minutes))];
    }),
  );
  return scenario.trains.map((row) =>
    arrivals.has(row.train) ? { ...row, arrival: arrivals.get(row.train) } : row,
  );
}

/** Among facts, an earlier word on the train would win over its row. */
function expectedFacts({ calendar, trains }: YardModel, late: News['late'] = {}): Fact[] {
  return trains.flatMap(({ id, arrivalS }) =>
    Object.hasOwn(late, id)
      ? { fact: 'expected' as const, train: id, time: calendar.exactly(arrivalS + toSeconds(late[id])) }
      : [],
  );
}

/** A time of day is the next one to come. */
export function closedUntilS({ calendar }: YardModel, atS: number, until: string): number | undefined {
  return calendar.resolve(until, 'ahead', atS + 1);
}

function newClosures(model: YardModel, atS: number, closed: News['closed'] = {}): Scenario['closures'] {
  const { calendar } = model;
  const assets = idsOf(assetsOf(model));
  return Object.entries(closed).map(([typed, until]) => {
    const asset = meantAmong(assets, typed);
    const toS = closedUntilS(model, atS, until);
    if (!assets.includes(asset) && !Object.hasOwn(model.parks, asset))
      throw new InputError(
        t`Cannot close "${asset}": there is no such track, engine, direction, siding or park`,
      );
    if (toS === undefined || toS <= atS)
      throw new InputError(
        t`Cannot close ${asset} until "${until}": give a time after ${calendar.label(atS)}`,
      );
    return { asset, from: calendar.exactly(atS), to: calendar.exactly(toS), sudden: true };
  });
}

function withStrikes(
  model: YardModel,
  atS: number,
  damaged: NonNullable<News['damaged']>,
): Scenario['damage'] {
  const known = targetsByName(model);
  const events = Object.entries(damaged).map(([typed, repairHours]) => {
    const asset = meantAmong(known.keys(), typed);
    if (!known.get(asset)?.length) throw new InputError(t`Cannot damage "${asset}": there is no such asset`);
    const event = { at: model.calendar.exactly(atS), asset: [asset], repairHours };
    if (!damageSchema.safeParse({ events: [event] }).success)
      throw new InputError(t`The repair of ${asset} cannot take ${repairHours} hours`);
    return event;
  });
  const data = model.damage?.data ?? damageSchema.parse({});
  return { ...data, events: [...data.events, ...events] };
}

/** The anemometer's record up to the moment, and the new wind after it. */
function windRecord(model: YardModel, atS: number, wind: NonNullable<News['wind']>): Scenario['wind'] {
  const { scenario, calendar, horizonS } = model;
  const ahead = [atS, horizonS + DAY_S].map((timeS) => ({ time: calendar.exactly(timeS), ...wind }));
  if (!windRowSchema.safeParse(ahead[0]).success)
    throw new InputError(t`Give a wind of 0 to 60 m/s, at an angle of up to 360°`);
  const lastS = atS - 1;
  const [first, last] = [model.windRecord.at(0), model.windRecord.at(-1)];
  if (!first || !last || first.atS > lastS) return ahead;
  // A record has no gaps, so a longer one would replace the seeded wind that has blown since its end.
  if (last.atS < lastS)
    throw new InputError(
      t`The wind cannot be changed after ${calendar.label(last.atS)}, where the anemometer's record ends`,
    );
  const { headMps, crossMps } = createWeather(model, 0).windAt(lastS);
  const angleDeg = (Math.atan2(crossMps, headMps) * 180) / Math.PI + scenario.weather.humpBearingDeg;
  return [
    ...scenario.wind.filter((_, row) => model.windRecord[row].atS < lastS),
    { time: calendar.exactly(lastS), windMps: Math.hypot(headMps, crossMps), windAngleDeg: angleDeg % 360 },
    ...ahead,
  ];
}

/** The scenario with these facts in it from `atS` on. */
export function withNews(model: YardModel, atS: number, { late, closed, damaged, wind }: News): Scenario {
  const { scenario, horizonS } = model;
  return {
    ...scenario,
    horizonHours: horizonS / HOUR_S,
    closures: [...scenario.closures, ...newClosures(model, atS, closed)],
    trains: lateTrains(model, late),
    ...(scenario.facts && { facts: [...scenario.facts, ...expectedFacts(model, late)] }),
    ...(damaged && { damage: withStrikes(model, atS, damaged) }),
    ...(wind && { wind: windRecord(model, atS, wind) }),
  };
}
