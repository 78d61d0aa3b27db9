import { t } from '../../base/language/language.js';
import { DAY_S } from '../../base/time.js';
import type { Hold, Past, Timed, TrackList } from '../../facts/past.js';
import { holds, totalLengthCm } from '../../yard/consist.js';
import { PARKS } from '../../yard/parts.js';
import { assetsOf } from '../model.js';
import { Untrue, wagonNumbers, type Entry, type FactReading } from './reading.js';

// The facts that are not stages of a train's way through the yard.

function trackIn({ row }: Entry): string {
  if (!row.track) throw new Untrue(t`it names no track`);
  return row.track;
}

/** When each train is now expected. One that is cancelled comes after the end of the run. */
export function readExpected(reading: FactReading): Map<string, number> {
  const { horizonS, calendar } = reading.model;
  const all = reading.each(['expected', 'cancelled'], ({ row, atS, fact }) => {
    if (!row.train) throw new Untrue(t`it names no train`);
    const train = reading.inbound(row.train, atS);
    if (!train)
      throw new Untrue(
        t`the scenario has no train ${row.train}; add it with its wagons, or give its telegram`,
      );
    if (train.startTrack)
      throw new Untrue(t`train ${train.id} stands on track ${train.startTrack.id} from the start`);
    if (atS < 0) throw new Untrue(t`it is before the scenario's start at ${calendar.label(0)}`);
    return { id: train.id, fact, atS: row.fact === 'cancelled' ? horizonS + DAY_S : atS };
  });
  return new Map(reading.latest(all, ({ id }) => id).map(({ id, atS }) => [id, atS]));
}

export function readHolds(reading: FactReading): Hold[] {
  const all = reading.each(['held'], (entry): Hold => {
    const { row, atS, fact } = entry;
    if (!row.train) return { atS, fact, work: row.operation, track: reading.sortingTrack(trackIn(entry)) };
    return { atS, fact, work: row.operation, train: reading.inbound(row.train, atS)?.id ?? row.train };
  });
  return reading.latest(all, ({ train, track, work }) => `${train} ${track} ${work}`);
}

export function readClosures(reading: FactReading): Past['closures'] {
  const { model } = reading;
  const closable = [...assetsOf(model), ...PARKS.map((id) => ({ id }))];
  const all = reading.each(['closed', 'opened'], (entry) => {
    const { row, atS, fact } = entry;
    const id = row.track ?? row.engine ?? trackIn(entry);
    const asset = reading.find(
      closable,
      /^гірка$/i.test(id) ? model.hump.id : id,
      t`there is nothing called ${id} to close`,
    ).id;
    const endS = row.until ? model.calendar.resolve(row.until, 'ahead', atS + 1) : model.horizonS + DAY_S;
    if (endS === undefined || endS <= atS) throw new Untrue(t`it does not end after it begins`);
    return { asset, atS, fact, endS, opens: row.fact === 'opened' };
  });
  const events = reading.latest(all, ({ asset, atS, opens }) => `${asset} ${atS} ${opens}`);
  for (const event of events.filter(({ opens }) => opens))
    if (!events.some(({ asset, atS, opens }) => !opens && asset === event.asset && atS < event.atS))
      reading.setAside(event, t`no fact has closed ${event.asset} before that`);
  return events
    .filter(({ opens }) => !opens)
    .map(({ asset, atS, endS }) => {
      const openings = events.filter((other) => other.opens && other.asset === asset && other.atS > atS);
      return { asset, startS: atS, endS: Math.min(endS, ...openings.map((opening) => opening.atS)) };
    })
    .sort((a, b) => a.startS - b.startS);
}

export function readLists(reading: FactReading): TrackList[] {
  const { model } = reading;
  const isNeeded = reading.entries.some(({ row }) => row.fact === 'wagons');
  const known = new Map(isNeeded ? model.wagons.map((wagon) => [wagon.id, wagon]) : []);
  const all = reading.each(['wagons'], (entry) => {
    reading.checkWithinRun(entry);
    const id = trackIn(entry);
    const track = reading.find(model.parks.sorting, id, t`there is no sorting track ${id}`);
    const numbers = wagonNumbers(entry.row.wagons ?? '');
    const wagons = numbers.map((number, at) => {
      const wagon = known.get(number);
      // Nothing is known of its goods, and to guess would not be safe.
      if (!wagon)
        throw new Untrue(t`the scenario has no wagon ${number}; add it with its block and its goods`);
      if (numbers.indexOf(number) < at) throw new Untrue(t`wagon ${number} is listed twice`);
      return wagon;
    });
    if (!holds(track, wagons.length, totalLengthCm(wagons)))
      throw new Untrue(t`track ${id} does not hold so many wagons`);
    return { atS: entry.atS, fact: entry.fact, track: track.id, wagons: numbers };
  });
  return reading
    .latest(all, ({ track, atS }) => `${track} ${atS}`)
    .sort((a, b) => a.atS - b.atS || (a.track < b.track ? -1 : 1));
}

/** The times up to which the station has said that there is nothing more to report. */
export function readClocks(reading: FactReading): Timed[] {
  const all = reading.each(['now'], (entry) => {
    reading.checkWithinRun(entry);
    return entry;
  });
  return reading.latest(all, ({ atS }) => String(atS));
}
