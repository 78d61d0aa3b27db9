import type { Asset } from '../../../model/yard/parts.js';
import type { Work } from './events.js';
import type { Stage } from './interlocking.js';
import type { Operation } from './operations.js';
import type { Yard } from './yard.js';

/** A piece of work as an operation lays it out. Without `atEnd` its end changes nothing, and wakes no dispatcher. */
export type Stretch = Pick<Work, 'kind' | 'assets' | 'dueS'> &
  Partial<Pick<Work, 'train' | 'handles' | 'rollings' | 'team'>> & {
    readonly atEnd?: () => void;
    /** With a layout, these take its time, and `dueS` is only what is expected. */
    readonly stages?: readonly Stage[];
  };

export function workOf(
  operation: Operation | undefined,
  stretch: Stretch,
  next?: Work,
  team = stretch.team,
): Work {
  const { kind, assets, train, handles = [], dueS, rollings } = stretch;
  return { kind, operation, assets, train, handles, dueS, team, next, rollings };
}

/** Stretches with fixed ends are all booked at once. Those with stages can only follow one another. */
export function perform(
  yard: Yard,
  operation: Operation | undefined,
  stretches: readonly Stretch[],
  needs?: readonly Asset[],
): void {
  const { damage, clock, replaying } = yard;
  const first = stretches.reduceRight<Work | undefined>(
    (next, each) => workOf(operation, each, next, yard.crews?.teamOn(operation)),
    undefined,
  );
  if (first) yard.emit({ type: 'began', atS: yard.nowS, work: first });
  const needed =
    damage && (needs ?? stretches.reduce<readonly Asset[]>((all, { assets }) => all.concat(assets), []));
  const isStaged = stretches[0].stages !== undefined || replaying !== undefined;
  const schedule = (work: Work, at: number): void => {
    const { atEnd, stages = [work.dueS - (stretches[at - 1]?.dueS ?? yard.nowS)] } = stretches[at];
    const end = (): void => {
      yard.emit({ type: 'finished', atS: yard.nowS, work });
      if (work.next) yard.emit({ type: 'began', atS: yard.nowS, work: work.next });
      if (isStaged && work.next) schedule(work.next, at + 1);
      if (work.team && !work.next) yard.crews?.release(work.team, operation);
      if (atEnd) yard.changeNow(atEnd);
    };
    if (replaying) return replaying.begin(work, stages, needed, end);
    if (isStaged) return yard.routes?.follow(stages, needed, end);
    if (needed) damage.work.begin(work.dueS, needed, end);
    else clock.at(work.dueS, end);
    if (work.next) schedule(work.next, at + 1);
  };
  if (first) schedule(first, 0);
}

export function performRegardless(yard: Yard, operation: Operation | undefined, stretch: Stretch): void {
  const work = workOf(operation, stretch, undefined, yard.crews?.teamOn(operation));
  yard.emit({ type: 'began', atS: yard.nowS, work });
  const end = (): void => {
    yard.emit({ type: 'finished', atS: yard.nowS, work });
    if (work.team) yard.crews?.release(work.team, operation);
    if (stretch.atEnd) yard.changeNow(stretch.atEnd);
  };
  if (yard.replaying) yard.replaying.begin(work, stretch.stages ?? [work.dueS - yard.nowS], undefined, end);
  else if (stretch.stages) yard.routes?.follow(stretch.stages, undefined, end);
  else yard.clock.at(work.dueS, end);
}
