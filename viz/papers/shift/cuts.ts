import { t } from '../../../model/base/language/language.js';
import type { Span, Track, Wagon } from '../../../model/yard/parts.js';
import { cutStarts } from '../../../sim/hump/cut.js';
import type { Work } from '../../../sim/yard/state/events.js';
import type { Hump } from '../../../sim/yard/state/operations.js';
import type { RunRecord } from './run-record.js';
import { touchesShift, type DutyShift } from './shifts.js';

export interface ListedCut {
  readonly index: number;
  readonly track: Track;
  readonly wagons: readonly Wagon[];
  /** The wagon that it will meet on its track. */
  readonly ahead: Wagon | undefined;
}

/** From the engine's setting off to the last cut. */
export interface Humping extends Span {
  /** Its place among the run's orders. */
  readonly order: number;
  readonly operation: Hump;
  /** When the first wagon is at the crest. */
  readonly crestS: number;
  /** Undefined if the run ends before the train is at the crest. */
  readonly work: Work | undefined;
  readonly standing: ReadonlyMap<Track, readonly Wagon[]>;
}

export function humpingsIn(record: RunRecord, shift: DutyShift): Humping[] {
  return record.orders.flatMap(({ atS, operation }, order) => {
    if (operation.kind !== 'hump') return [];
    const works = record.worksOf(operation);
    const over = works.find(({ work }) => work.kind === 'humping');
    const crestS = over?.startS ?? works.at(0)?.endS ?? atS;
    const standing = record.standingBefore.get(operation) ?? new Map<Track, Wagon[]>();
    const humping = {
      order,
      operation,
      startS: atS,
      crestS,
      endS: over?.endS ?? crestS,
      work: over?.work,
      standing,
    };
    return touchesShift(shift, humping) ? humping : [];
  });
}

/** What goes over the hump. */
export function humpingName(record: RunRecord, { operation: { train, source } }: Humping): string {
  if (!train) return t`track ${source.id}, humped again`;
  return train.direction ? t`wagons off train ${record.nameOf(train)}` : t`train ${record.nameOf(train)}`;
}

export function listedCuts({ operation: { wagons, targets }, standing }: Humping): ListedCut[] {
  const starts = cutStarts(wagons, targets);
  return starts.map((first, index) => {
    const track = targets[first];
    const before = first > 0 ? targets.lastIndexOf(track, first - 1) : -1;
    const ahead = before < 0 ? standing.get(track)?.at(-1) : wagons[before];
    return { index, track, wagons: wagons.slice(first, starts[index + 1]), ahead };
  });
}
