import { MINUTE_S } from '../../../model/base/time.js';
import { UNLIMITED } from '../../../model/yard/parts.js';
import type { Random } from '../../kernel/random.js';
import type { Allowance } from '../../search/allowance.js';
import { AT_ONCE, type Choice, type Choices } from './choices.js';
import type { Placed, Schedule } from './schedule.js';
import type { Situation } from './situation.js';
import type { TrainsFrom } from './stream.js';

export interface Effort {
  readonly allowance: Allowance;
  /** At first it accepts a loss of about this many wagon-hours, and at the end none. */
  readonly heat: number;
  /** 1 gives all trains the same attention, and more gives it to the next ones. */
  readonly nearness: number;
  /** Whether a train's wagons may be changed, and not only its times. */
  readonly isOpen?: (stream: number, turn: number) => boolean;
}

const between = (random: Random, least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));

function laterS({ leavesS }: Placed, random: Random): number {
  return random() < 0.4 || leavesS === Infinity ? 0 : leavesS + between(random, 1, 30) * MINUTE_S;
}

function withOtherTimes(choice: Choice, placed: Placed, random: Random): Choice {
  if (random() < 0.15) return { ...choice, letsTripGo: !choice.letsTripGo };
  if (random() < 0.3) return { ...choice, leavesFromS: laterS(placed, random) };
  if (random() < 0.3)
    return { ...choice, pullFromS: placed.pullS + between(random, -60, 90) * MINUTE_S, leavesFromS: 0 };
  const draw = random();
  const inHandS =
    draw < 0.15
      ? 0
      : draw < 0.6
        ? choice.inHandS + between(random, -10, 10) * MINUTE_S
        : Math.floor(120 * random() ** 2) * MINUTE_S;
  return {
    ...choice,
    inHandS: Math.max(0, inHandS),
    pullFromS: 0,
    leavesFromS: random() < 0.5 ? 0 : choice.leavesFromS,
  };
}

function withOtherWagons(choice: Choice, { least, most }: TrainsFrom, random: Random): Choice {
  const place = between(random, least, most);
  const draw = random();
  const inHandS =
    random() < 0.5 ? choice.inHandS : Math.min(choice.inHandS, between(random, 0, 15) * MINUTE_S);
  if (draw < 0.15) return { ...AT_ONCE, inHandS };
  if (draw < 0.55) return { ...AT_ONCE, inHandS, waitsFor: place };
  return draw < 0.8
    ? { ...choice, takesUpTo: place }
    : { ...AT_ONCE, inHandS, waitsFor: place, takesUpTo: place };
}

/** What is left at the end of the day depends on all of a service's trains, so they are also changed together. */
const HABITS: readonly Choice[] = [
  AT_ONCE,
  AT_ONCE,
  { ...AT_ONCE, takesUpTo: 0 },
  { ...AT_ONCE, waitsFor: UNLIMITED },
];

function varied(
  trains: readonly Choice[],
  placed: Placed,
  range: TrainsFrom | undefined,

  random: Random,
): Choice[] {
  const { turn } = placed;
  const changed = trains.slice();
  while (changed.length <= turn + 1) changed.push(AT_ONCE);
  if (!range || random() < 0.4) {
    changed[turn] = withOtherTimes(changed[turn], placed, random);
    return changed;
  }
  changed[turn] = withOtherWagons(changed[turn], range, random);
  if (random() < 0.7) return changed;
  const habit = HABITS[between(random, 0, HABITS.length - 1)];
  for (let later = between(random, turn + 1, changed.length); later > turn; later--)
    changed[later] = {
      ...habit,
      inHandS: Math.min(changed.at(later)?.inHandS ?? 0, 15 * MINUTE_S),
    };
  return changed;
}

/** Changes what is chosen for one train. False if there was nothing to change. */
function vary(
  { formed, leavesFromS }: Choices,
  placed: Placed,
  { streams, passing }: Situation,
  { isOpen }: Effort,
  random: Random,
): boolean {
  const { stream, turn } = placed;
  if (stream >= 0) {
    const range = (isOpen?.(stream, turn) ?? true) ? streams[stream].from(placed.start) : null;
    formed[stream] = varied(formed[stream], placed, range ?? undefined, random);
    return true;
  }
  if (random() < 0.6 || passing[turn].train.bookedSlot) return false;
  const before = leavesFromS[turn];
  leavesFromS[turn] = laterS(placed, random);
  return leavesFromS[turn] !== before;
}

const copyOf = ({ formed, leavesFromS }: Choices): Choices => ({
  formed: formed.slice(),
  leavesFromS: leavesFromS.slice(),
});

function assign(target: Choices, { formed, leavesFromS }: Choices): void {
  for (let at = 0; at < formed.length; at++) target.formed[at] = formed[at];
  for (let at = 0; at < leavesFromS.length; at++) target.leavesFromS[at] = leavesFromS[at];
}

/** Drops what is chosen for each stream's open trains in turn, where to go at once is better. It is quick first aid. */
export function withoutStale(schedule: Schedule, start: Choices, isOpen: Effort['isOpen']): Choices {
  let best = { choices: start, cost: schedule.price(start) };
  for (const [stream, trains] of start.formed.entries()) {
    const fresh = trains.map((choice, turn) => ((isOpen?.(stream, turn) ?? true) ? AT_ONCE : choice));
    const choices = { ...start, formed: best.choices.formed.with(stream, fresh) };
    const cost = schedule.price(choices);
    if (cost < best.cost) best = { choices, cost };
  }
  return best.choices;
}

/** Simulated annealing. It gives the best choices that it met, which are no worse than those that it is given. */
export function anneal(
  situation: Situation,
  schedule: Schedule,
  start: Choices,
  effort: Effort,
  random: Random,
): Choices {
  const choices = copyOf(start);
  const tried = copyOf(start);
  let cost = schedule.price(choices);
  let placed = schedule.takePlaced([]);
  let best = { choices: start, cost };
  const startHeat = effort.heat * situation.yard.model.scenario.costs.wagonHour;
  while (placed.length > 0 && effort.allowance.takeTry()) {
    let at = Math.floor(placed.length * random() ** effort.nearness);
    if (!vary(tried, placed[at], situation, effort, random)) continue;
    // Trains that follow each other share an engine and a crew, so one often has to make way for the other.
    while (random() < 0.3) {
      at = Math.max(0, Math.min(placed.length - 1, at + between(random, -2, 2)));
      vary(tried, placed[at], situation, effort, random);
    }
    const tryCost = schedule.price(tried);
    if (tryCost > cost - startHeat * (1 - effort.allowance.used) ** 2 * Math.log(random())) {
      assign(tried, choices);
      continue;
    }
    assign(choices, tried);
    if (tryCost !== cost) placed = schedule.takePlaced(placed);
    cost = tryCost;
    if (cost < best.cost) best = { choices: copyOf(choices), cost };
  }
  return best.choices;
}
