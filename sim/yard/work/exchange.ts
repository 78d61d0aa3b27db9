import { toSetOff } from '../../../model/yard/consist.js';
import type { Train, Wagon } from '../../../model/yard/parts.js';
import type { Obstacle } from '../state/obstacle.js';
import type { Stay, YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { withBarriers, type Formation } from './takes.js';

/** What keeps a train from its next step towards leaving, short of its brake test. */
export function unreadiness({ phase, train }: Readonly<Stay>): Obstacle | undefined {
  if (phase === 'coming' || phase === 'inspection') return { kind: 'notInspected' };
  if (phase === 'humping' || phase === 'shunting') return { kind: 'beingShunted' };
  const wagons = toSetOff(train);
  return wagons.length > 0 ? { kind: 'notSetOff', wagons } : undefined;
}

export function mayJoin({ exchange }: Train, { lot, block }: Wagon): boolean {
  return !!exchange?.attach.includes(lot) && !!exchange.attachBlockIds?.includes(block.id);
}

/** What is left of a train without some of its wagons, and the shunting that it takes to get those out. */
export function remainderOf(yard: YardView, { wagons, service }: Train, group: readonly Wagon[]): Formation {
  const { detachS, setAsideS } = yard.durations;
  const goes = wagons.map((wagon) => group.includes(wagon));
  const inside = goes.filter((isGoing, at) => isGoing && goes[at + 1] === false).length;
  const rest = wagons.filter((_, at) => !goes[at]);
  return withBarriers(yard, rest, 0, detachS + inside * setAsideS, service);
}

/** The group is clear of its train, which can go on with its own work. */
export function leaveBehind(yard: Yard, stay: Stay, group: readonly Wagon[]): void {
  const { train, track } = stay;
  const { wagons, dangerS } = remainderOf(yard, train, group);
  yard.charge('dangerousShunting', dangerS);
  // Only a strike can have taken all the others.
  if (wagons.length === 0) return yard.vacate(track);
  const setOff = new Set(train.exchange?.setOff);
  for (const { index } of group) setOff.delete(index);
  yard.advance(stay, 'ready', yard.nowS);
  yard.remake(stay, wagons, train.exchange && { ...train.exchange, setOff });
}
