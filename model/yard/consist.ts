import { nounFor, t } from '../base/language/language.js';
import type { Direction, Goods, Lot, Park, Service, Track, Train, Wagon } from './parts.js';
import { CONVENTIONAL_WAGON_CM } from './wagon-defaults.js';

export function totalLengthCm(wagons: readonly Wagon[]): number {
  let lengthCm = 0;
  for (const wagon of wagons) lengthCm += wagon.lengthCm;
  return lengthCm;
}

function totalRiskPerHour(wagons: readonly Wagon[]): number {
  let riskPerHour = 0;
  for (const wagon of wagons) riskPerHour += wagon.riskPerHour;
  return riskPerHour;
}

export function totalMassKg(wagons: readonly Wagon[]): number {
  let massKg = 0;
  for (const wagon of wagons) massKg += wagon.massKg;
  return massKg;
}

export function allGoods(wagons: readonly Wagon[]): Goods {
  let goods = 0;
  for (const wagon of wagons) goods |= wagon.goods;
  return goods;
}

/** What a train has by its wagons alone. */
export function consistOf(
  wagons: readonly Wagon[],
): Pick<Train, 'wagons' | 'lengthCm' | 'riskPerHour' | 'goods'> {
  return {
    wagons,
    lengthCm: totalLengthCm(wagons),
    riskPerHour: totalRiskPerHour(wagons),
    goods: allGoods(wagons),
  };
}

type Capacity = Pick<Track, 'capacityWagons' | 'lengthCm'>;

export function holds(track: Capacity, wagonCount: number, lengthCm: number): boolean {
  return wagonCount <= track.capacityWagons && lengthCm <= track.lengthCm;
}

export function fitsSome(tracks: readonly Capacity[], { wagons, lengthCm }: Train): boolean {
  return tracks.some((track) => holds(track, wagons.length, lengthCm));
}

/** What a track holds in conventional wagons, whichever way its capacity is given. */
export function nominalCapacity(track: Capacity): number {
  return Math.max(1, Math.min(track.capacityWagons, Math.floor(track.lengthCm / CONVENTIONAL_WAGON_CM)));
}

export function describeConsist(wagons: readonly Wagon[]): string {
  return `${wagons.length} ${nounFor(wagons.length, 'wagon')}, ${t`${Math.ceil(totalLengthCm(wagons) / 100)} m`}`;
}

/** A plain loop is several times faster than `flat` or `concat` on lists as short as trains. */
export function joined(groups: readonly (readonly Wagon[])[]): Wagon[] {
  const wagons: Wagon[] = [];
  for (const group of groups) for (const wagon of group) wagons.push(wagon);
  return wagons;
}

/** A train that is to leave, formed here or in transit, stands in the departure park. */
export function parkFor(train: Pick<Train, 'direction'>): Exclude<Park, 'sorting'> {
  return train.direction ? 'departure' : 'reception';
}

const NO_WAGONS: readonly Wagon[] = [];

export function toSetOff({ exchange, wagons }: Pick<Train, 'exchange' | 'wagons'>): readonly Wagon[] {
  return exchange?.setOff.size ? wagons.filter(({ index }) => exchange.setOff.has(index)) : NO_WAGONS;
}

/** What has to go over the hump before the train gives its track up. */
export function toHump(train: Pick<Train, 'direction' | 'exchange' | 'wagons'>): readonly Wagon[] {
  return train.direction ? toSetOff(train) : train.wagons;
}

/** For a wagon that is taken out of a train before its journey ends: its own lot, or that of the next train that way. */
export function onwardLot(services: readonly Service[], own: Lot, direction: Direction): Lot | undefined {
  const goesThere = (service: Service): boolean => service.direction === direction && !service.bookedSlot;
  return own.services.some(goesThere) ? own : services.find(goesThere)?.lots[0];
}
