import { t } from '../../model/base/language/language.js';
import { DataError, type DataPath } from '../../model/base/problems.js';
import { toSeconds } from '../../model/base/time.js';
import type { Anchor, EventAnchor, Happening } from '../../model/lesson/schema.js';
import type { Wagon } from '../../model/yard/parts.js';
import { wagonsHandled, type YardEvent } from '../yard/state/events.js';
import type { WorkKind } from '../yard/state/operations.js';
import { rollingsOf, type Worked } from './worked.js';

/** The type of each happening's event, and the kind of work if it has one. */
const EVENTS: Record<Exclude<Happening, 'release'>, readonly [YardEvent['type'], WorkKind?]> = {
  arrival: ['arrived'],
  reception: ['began', 'receiving'],
  inspection: ['began', 'inspection'],
  push: ['began', 'approach'],
  humping: ['began', 'humping'],
  humped: ['finished', 'humping'],
  pull: ['began', 'pulling'],
  pulled: ['finished', 'pulling'],
  brakeTest: ['began', 'test'],
  departure: ['departed'],
  damage: ['damaged'],
  repair: ['repairing'],
  repaired: ['restored'],
  end: ['ended'],
};

interface Occasion {
  readonly atS: number;
  readonly trainIds: readonly (string | undefined)[];
  readonly wagons: readonly Wagon[];
}

export function refuse(path: DataPath, message: string): never {
  throw new DataError([{ path, message }]);
}

function occasionOf(event: YardEvent): Occasion {
  const { atS } = event;
  if ('work' in event) return { atS, trainIds: [event.work.train?.id], wagons: wagonsHandled(event.work) };
  if (!('train' in event)) return { atS, trainIds: [], wagons: [] };
  return {
    atS,
    trainIds: [event.train.id, 'slot' in event ? event.slot?.id : undefined],
    wagons: event.train.wagons,
  };
}

function occasions(run: Worked, when: Happening): Occasion[] {
  if (when !== 'release') {
    const [type, kind] = EVENTS[when];
    const isMeant = (event: YardEvent): boolean =>
      event.type === type && (!('work' in event) || event.work.kind === kind);
    return run.events.filter(isMeant).map(occasionOf);
  }
  return rollingsOf(run).flatMap(({ startS, descent }) =>
    descent.runs.map(({ cut: { wagons }, releasedS }) => ({
      atS: startS + releasedS,
      trainIds: [wagons[0].inbound],
      wagons,
    })),
  );
}

function eventS(run: Worked, { when, train, wagon, nth, plusMin }: EventAnchor, path: DataPath): number {
  const found = occasions(run, when).filter(
    ({ trainIds, wagons }) =>
      (train === undefined || trainIds.includes(train)) &&
      (wagon === undefined || wagons.some(({ id }) => id === wagon)),
  );
  if (found.length === 0)
    refuse(
      path,
      t`"${when}" never happens like this in the run; check the train, the wagon and horizonHours`,
    );
  if (found.length < nth) refuse(path, t`nth is ${nth}, but the run has only ${found.length} of "${when}"`);
  return found[nth - 1].atS + toSeconds(plusMin);
}

/** The second of the run that an anchor means. */
export function anchorS(run: Worked, anchor: Anchor, path: DataPath): number {
  const { calendar, horizonS } = run.model;
  const atS = typeof anchor === 'string' ? calendar.resolve(anchor) : eventS(run, anchor, path);
  return atS !== undefined && atS >= 0 && atS <= horizonS
    ? atS
    : refuse(
        path,
        t`is outside the run, which lasts from ${calendar.label(0)} to ${calendar.label(horizonS)}`,
      );
}
