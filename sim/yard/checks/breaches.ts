import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { shortfalls, type Shortfall } from '../../../model/rules/barriers.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import { fitsSome, parkFor, totalMassKg } from '../../../model/yard/consist.js';
import type { Direction, Goods, Service, Track, Train } from '../../../model/yard/parts.js';
import { wagonCount } from './describe-obstacle.js';
import type { YardView } from '../state/view.js';
import type { Violation } from '../state/violation.js';
import type { Yard } from '../state/yard.js';

// An obstacle is physical, and makes an operation wait. A breach is of a rule that people could break, so the
// yard carries the operation out and reports it. The rest of a faulty plan can then still be checked.

/** A train this near to its length or mass limit is full, however few its wagons. */
const LAST_WAGON = { lengthCm: 2000, massKg: 100_000 };

export function isLongEnough(
  { minWagons, direction }: Service,
  wagons: number,
  lengthCm: number,
  massKg: number,
): boolean {
  return (
    wagons >= minWagons ||
    lengthCm > direction.maxLengthCm - LAST_WAGON.lengthCm ||
    massKg > direction.maxMassKg - LAST_WAGON.massKg
  );
}

/** The wagons that a booked train can still hope for. */
export function bookedCount({ damage }: YardView, { minWagons, lots }: Service): number {
  return Math.max(1, minWagons - (damage?.missingOf(lots[0]) ?? 0));
}

export function needsSpecialTrack({ rules, parks }: KnownYard, park: Track['park'], goods: Goods): boolean {
  return (goods & rules.specialTrack) !== 0 && parks[park].some(({ special }) => special);
}

function reporter(yard: Yard, train: Train, track: Track): (breach: Omit<Violation, 'atMin'>) => void {
  return (breach) =>
    yard.report({ atMin: yard.nowS / MINUTE_S, where: track.id, train: train.id, ...breach });
}

/** No dispatcher can help a train that fits no track, so it is reported as soon as it comes. */
export function checkReceivable(yard: Yard, train: Train, park: Track['park']): void {
  if (fitsSome(yard.model.parks[park], train)) return;
  yard.report({
    rule: 'train-length',
    atMin: yard.nowS / MINUTE_S,
    train: train.id,
    message: t`Train ${train.id} (${wagonCount(train.wagons.length)}, ${Math.ceil(train.lengthCm / 100)} m) is too long for every track that could receive it, and stays at the home signal.`,
    mend: t`List it as two trains, or correct the tracks' capacity.`,
  });
}

export function checkSpecialTrack(yard: Yard, train: Train, track: Track): void {
  const { model } = yard;
  if (track.special || !needsSpecialTrack(model, parkFor(train), train.goods)) return;
  const dangerous = train.wagons.filter(({ goods }) => goods & model.rules.specialTrack);
  const special = model.parks[parkFor(train)].filter((other) => other.special).map(({ id }) => id);
  reporter(
    yard,
    train,
    track,
  )({
    rule: 'special-track',
    message: t`Train ${train.id} has ${wagonCount(dangerous.length)} with dangerous goods, and track ${track.id} is not a special track.`,
    mend: t`Use ${special.reduce((some, other) => t`${some} or ${other}`)}, or hold the train until one is free.`,
    wagons: dangerous.map(({ id }) => id),
  });
}

export function checkFormation(
  yard: Yard,
  train: Train,
  service: Service,
  track: Track,
  unmet: readonly Shortfall[],
): void {
  const report = reporter(yard, train, track);
  const { id, wagons, lengthCm } = train;
  const { direction, minWagons, maxWagons } = service;
  const massKg = totalMassKg(wagons);
  if (
    !service.bookedSlot &&
    (wagons.length > maxWagons || !isLongEnough(service, wagons.length, lengthCm, massKg))
  ) {
    const value = Math.max(wagons.length - maxWagons, minWagons - wagons.length);
    report({
      rule: 'train-size',
      message: t`Train ${id} has ${wagonCount(wagons.length)}, and service ${shownName(service.id)} takes ${minWagons} to ${maxWagons}.`,
      mend:
        wagons.length > maxWagons
          ? t`Leave ${wagonCount(value)} for the next train.`
          : t`Wait for ${value} more.`,
      excess: { value, unit: 'wagons' },
    });
  }
  checkSize(train, direction, direction.maxMassKg, report);
  checkGoods(yard, train, unmet, report);
  checkSpecialTrack(yard, train, track);
}

/** A train whose wagons have changed is judged as it leaves. One that was formed here has only lost some. */
export function checkChangedTrain(yard: Yard, train: Train, track: Track): void {
  const { direction, exchange, service, wagons } = train;
  const report = reporter(yard, train, track);
  if (direction && exchange && !service)
    checkSize(train, direction, Math.min(direction.maxMassKg, exchange.maxMassKg), report);
  checkGoods(yard, train, shortfalls(wagons, yard.model.rules.barriers), report);
}

function checkSize(
  { id, wagons, lengthCm }: Train,
  direction: Direction,
  maxMassKg: number,
  report: ReturnType<typeof reporter>,
): void {
  const limits = [
    { rule: 'train-length', unit: 'm', has: lengthCm / 100, most: direction.maxLengthCm / 100 },
    { rule: 'train-mass', unit: 't', has: totalMassKg(wagons) / 1000, most: maxMassKg / 1000 },
  ] as const;
  for (const { rule, unit, has, most } of limits) {
    if (has <= most) continue;
    const value = Math.ceil(has - most);
    const inUnit = (amount: number): string => (unit === 'm' ? t`${amount} m` : t`${amount} t`);
    const message = t`Train ${id} is ${inUnit(Math.ceil(has))}, and the limit to ${shownName(direction.id)} is ${inUnit(most)}.`;
    report({ rule, message, mend: t`Take at least ${inUnit(value)} off it.`, excess: { value, unit } });
  }
}

function keptFrom(from: Shortfall['from']): string {
  if (from === 'locomotive') return t`the locomotive ## after "from"`;
  return from === 'tail' ? t`the tail ## after "from"` : t`wagon ${from.id} ## after "from"`;
}

function checkGoods(
  { model: { rules } }: Yard,
  train: Train,
  unmet: readonly Shortfall[],
  report: ReturnType<typeof reporter>,
): void {
  const first = rules.clash(train.goods, train.goods)
    ? train.wagons.find((wagon) =>
        train.wagons.some((other) => other !== wagon && rules.clash(wagon.goods, other.goods)),
      )
    : undefined;
  if (first) {
    const others = train.wagons.filter((other) => other !== first && rules.clash(first.goods, other.goods));
    const ids = others.map(({ id }) => id);
    report({
      rule: 'barred-combination',
      message: t`Train ${train.id} has wagon ${first.id} (class ${first.classes.join(' + ')}) together with ${ids.join(', ')} (class ${others[0].classes.join(' + ')}), which may not share a train.`,
      mend: t`Leave ${ids.join(', ')} behind, or send them in another train.`,
      wagons: [first.id, ...ids],
      excess: { value: others.length, unit: 'wagons' },
    });
  }
  if (unmet.length === 0) return;
  const { wagon, from } = unmet[0];
  const value = unmet.reduce(
    (sum, { barrier, missing }) =>
      sum + (Number.isFinite(barrier.wagons) ? Math.round(missing * barrier.wagons) : 1),
    0,
  );
  report({
    rule: 'barrier-wagons',
    message: t`Train ${train.id} has too few wagons without dangerous goods to keep wagon ${wagon.id} from ${keptFrom(from)}.`,
    mend: t`Add ${wagonCount(value)} without dangerous goods, or leave wagon ${wagon.id} behind.`,
    wagons: [...new Set(unmet.map((gap) => gap.wagon.id))],
    excess: { value, unit: 'wagons' },
  });
}
