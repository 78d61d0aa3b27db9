import { damageSchema } from '../../../model/damage/schema.js';
import { targetsByName, strikeOn, type Target } from '../../../model/damage/strikes.js';
import { t } from '../../../model/base/language/language.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { HOUR_S } from '../../../model/base/time.js';
import type { News } from '../../../sim/planner/news.js';
import { strikeName } from '../../text/damage.js';

export interface Choice {
  readonly value: string;
  readonly name: string;
}

/** Each kind of change asks for one choice and one number. */
interface NewsForm {
  readonly name: string;
  readonly subject: string;
  readonly choices: (model: YardModel, atS: number) => Choice[];
  readonly amount: {
    readonly name: string;
    readonly first: number;
    readonly min: number;
    readonly max: number;
  };
  readonly news: (value: string, amount: number, model: YardModel, atS: number) => News;
  readonly told: (value: string, amount: number, model: YardModel) => string;
}

const trackChoices = ({ tracks }: YardModel): Choice[] =>
  tracks.map(({ id, park }) => ({
    value: id,
    name: { reception: t`${id}, reception`, sorting: t`${id}, sorting`, departure: t`${id}, departure` }[
      park
    ],
  }));

function targetChoices(model: YardModel): Choice[] {
  const data = model.damage?.data ?? damageSchema.parse({});
  const byName = targetsByName(model);
  const groups = [
    'hump',
    'power',
    'retarders',
    'reception',
    'sorting',
    'departure',
    'engines',
    'lines',
    'switches',
  ];
  return groups
    .flatMap((group): Target[] => byName.get(group) ?? [])
    .map((target) => ({ value: target.asset, name: strikeName(strikeOn(data, target, 0, {})) }));
}

const windChoices = (): Choice[] =>
  [t`Headwind`, t`Headwind at 45°`, t`Crosswind`, t`Tailwind at 45°`, t`Tailwind`].map((name, at) => ({
    value: String(45 * at),
    name,
  }));

const nameAmong = (choices: readonly Choice[], wanted: string): string =>
  choices.find(({ value }) => value === wanted)?.name ?? wanted;

export type NewsKind = 'close' | 'damage' | 'delay' | 'wind';

export function newsForms(): Record<NewsKind, NewsForm> {
  return {
    close: {
      name: t`Close a track`,
      subject: t`Track`,
      choices: trackChoices,
      amount: { name: t`For, hours`, first: 3, min: 0.1, max: 1000 },
      news: (id, hours, { calendar }, atS) => ({
        closed: { [id]: calendar.exactly(atS + Math.round(hours * HOUR_S)) },
      }),
      told: (id, hours) => t`Track ${id} is closed for ${hours} h`,
    },
    damage: {
      name: t`Damage an asset`,
      subject: t`Asset`,
      choices: targetChoices,
      amount: { name: t`Repair, hours`, first: 6, min: 0.1, max: 1000 },
      news: (id, hours) => ({ damaged: { [id]: hours } }),
      told: (id, hours, model) => t`Damaged: ${nameAmong(targetChoices(model), id)}, ${hours} h of repair`,
    },
    delay: {
      name: t`Delay a train`,
      subject: t`Train`,
      choices: ({ trains, calendar }, atS) =>
        trains
          .filter(({ arrivalS, startTrack }) => !startTrack && arrivalS >= atS)
          .map(({ id, arrivalS }) => ({ value: id, name: t`${id}, due ${calendar.label(arrivalS)}` })),
      amount: { name: t`Late by, minutes`, first: 60, min: 1, max: 1440 },
      news: (id, minutes) => ({ late: { [id]: minutes } }),
      told: (id, minutes) => t`Train ${id} will be ${minutes} min late`,
    },
    wind: {
      name: t`Change the wind`,
      subject: t`Wind on the hump`,
      choices: windChoices,
      amount: { name: t`Speed, m/s`, first: 12, min: 0, max: 60 },
      news: (angle, windMps, { scenario }) => ({
        wind: { windMps, windAngleDeg: (Number(angle) + scenario.weather.humpBearingDeg) % 360 },
      }),
      told: (angle, windMps) => t`${nameAmong(windChoices(), angle)}, ${windMps} m/s`,
    },
  };
}
