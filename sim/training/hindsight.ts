import type { Day } from '../day/work.js';
import { keyOf, type Chooser, type Option } from './options.js';
import { answersOf, tryShift, type TriedShift } from './shift.js';

/** After another choice, up to this many of the next decisions are tried in every way too. */
const LOOK_AHEAD = 7;
/** In wagons times decisions. A larger shift looks less far ahead, to be done in about the same time. */
const SMALL_SHIFT = 6000;
/** Bounds the search in a long shift. */
const MOST_ROUNDS = 6;

const cheaper = (a: TriedShift, b: TriedShift): TriedShift => (b.figures.cost < a.figures.cost ? b : a);

const situationOf = (options: readonly Option[]): string => options.map(keyOf).join();

/** Chooses as the guide did among the same options, and among others takes what the guide took first. */
function following({ decisions }: TriedShift): Chooser {
  const taken = decisions.map(({ options, chosen }) => keyOf(options[chosen]));
  const met = new Map(decisions.map(({ options, chosen }) => [situationOf(options), chosen]));
  return (options) => {
    const keys = options.map(keyOf);
    const first = taken.find((key) => keys.includes(key));
    return met.get(situationOf(options)) ?? (first === undefined ? undefined : keys.indexOf(first));
  };
}

/** The cheapest end that is found after these answers. */
function bestAfter(day: Day, answers: readonly number[], guide: Chooser, lookAhead: number): TriedShift {
  const after = (given: readonly number[]): TriedShift =>
    tryShift(day, (options, at) => given.at(at) ?? guide(options, at));
  let best = after(answers);
  for (let at = answers.length; at < Math.min(best.decisions.length, answers.length + lookAhead); at++) {
    const before = answersOf(best).slice(0, at);
    const { options, chosen } = best.decisions[at];
    for (const option of options.keys())
      if (option !== chosen) best = cheaper(best, after([...before, option]));
  }
  return best;
}

/**
 * For each decision and each of its options, the best shift that is found from there on. The chosen option gets the
 * best that was still open at the next decision, so a later mistake is not blamed on an earlier choice.
 */
export function hindsight(day: Day, own: TriedShift, guide: TriedShift): TriedShift[][] {
  const [answers, chooser] = [answersOf(own), following(guide)];
  const lookAhead = Math.floor(
    LOOK_AHEAD * Math.min(1, SMALL_SHIFT / (day.model.wagons.length * answers.length)),
  );
  const ends: TriedShift[][] = [];
  let stillOpen = own;
  for (let at = answers.length - 1; at >= 0; at--) {
    ends[at] = own.decisions[at].options.map((_, option) =>
      option === answers[at]
        ? stillOpen
        : bestAfter(day, [...answers.slice(0, at), option], chooser, lookAhead),
    );
    stillOpen = ends[at].reduce(cheaper, stillOpen);
  }
  return ends;
}

/** Improves a shift until hindsight finds no fault with it. It has only the choices that a trainee has. */
export function bestShift(day: Day, from: TriedShift): TriedShift {
  let best = from;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const better = hindsight(day, best, best).flat().reduce(cheaper, best);
    if (better === best) break;
    best = better;
  }
  return best;
}
