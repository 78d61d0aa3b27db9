import { consistOf } from './consist.js';
import type { InboundTrain, Train, Wagon } from './parts.js';

// JavaScript engines are quick only where the objects that pass one place have the same keys, made in the same way.
// A copy by `{ ...train }` has not, and a run reads trains and wagons all the time. So they are all made here.

export function wagonOf(wagon: Wagon): Wagon {
  return {
    index: wagon.index,
    id: wagon.id,
    block: wagon.block,
    lot: wagon.lot,
    type: wagon.type,
    lengthCm: wagon.lengthCm,
    massT: wagon.massT,
    massKg: wagon.massKg,
    axles: wagon.axles,
    hazardClass: wagon.hazardClass,
    classes: wagon.classes,
    explosive: wagon.explosive,
    humping: wagon.humping,
    goods: wagon.goods,
    urgent: wagon.urgent,
    special: wagon.special,
    condition: wagon.condition,
    stayNormS: wagon.stayNormS,
    next: wagon.next,
    riskPerHour: wagon.riskPerHour,
    arrivalS: wagon.arrivalS,
    inbound: wagon.inbound,
    position: wagon.position,
  };
}

type Particulars<Kind extends Train> = Omit<Kind, keyof ReturnType<typeof consistOf>>;

/** A train that is made in the yard. */
export function trainOf(train: Particulars<Train>, wagons: readonly Wagon[]): Train {
  const { id, priority, direction, service, bookedSlot, exchange, siding } = train;
  const { lengthCm, riskPerHour, goods } = consistOf(wagons);
  return {
    id,
    wagons,
    lengthCm,
    riskPerHour,
    goods,
    priority,
    direction,
    service,
    bookedSlot,
    exchange,
    siding,
  };
}

export function inboundTrainOf(train: Particulars<InboundTrain>, wagons: readonly Wagon[]): InboundTrain {
  const { lengthCm, riskPerHour, goods } = consistOf(wagons);
  return {
    index: train.index,
    id: train.id,
    wagons,
    lengthCm,
    riskPerHour,
    goods,
    priority: train.priority,
    direction: train.direction,
    service: train.service,
    bookedSlot: train.bookedSlot,
    arrivalS: train.arrivalS,
    from: train.from,
    locomotiveFor: train.locomotiveFor,
    startTrack: train.startTrack,
    startReadyS: train.startReadyS,
    exchange: train.exchange,
    siding: train.siding,
  };
}

/** The same train, of either kind, with other wagons. */
export function withWagons(train: Train | InboundTrain, wagons: readonly Wagon[]): Train {
  return 'arrivalS' in train ? inboundTrainOf(train, wagons) : trainOf(train, wagons);
}
