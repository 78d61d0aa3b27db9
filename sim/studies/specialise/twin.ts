import { sum } from 'simple-statistics';
import type { YardModel } from '../../../model/scenario/model.js';
import { meanOf, type Estimate } from '../../kernel/interval.js';
import { randomStream, type Random } from '../../kernel/random.js';
import { simpleGa } from '../../search/simple-ga.js';
import { descend, swaps } from './descent.js';
import { mutationFor } from './genetic.js';
import {
  capacities,
  isDispensable,
  MOTHBALLED,
  SPARE,
  unassignedAs,
  type Assignment,
  type Problem,
} from './problem.js';
import { partingM } from './sorting-meter.js';
import { DAYS_A_RUN, isAsSound, meanFigures, scoringOn, type Scoring, type TwinFigures } from './scoring.js';
import { assignableTracks } from './yard-problem.js';

export interface TwinOptions {
  readonly seed: number;
  readonly generations: number;
  /** Hears of each assignment that is scored. */
  readonly onScored?: () => void;
}

/** The figures are those of the confirmation days. */
export interface TwinReport {
  readonly searchDays: number;
  readonly confirmationDays: number;
  /** False if the present specialisation stays, on the tracks that are not mothballed. */
  readonly isChanged: boolean;
  readonly present: TwinFigures;
  readonly chosen: TwinFigures;
  /** Chosen less present, for a day. */
  readonly scoreChange: Estimate;
}

const POPULATION = 8;
const RUNS = { search: 2, confirmation: 8 };
/** The share by which all mothballing together may raise the score. */
const TOLERANCE = 0.005;
const MOST_REFUSALS = 3;

const meanScore = (scoring: Scoring, assignment: Assignment): number =>
  meanFigures(scoring(assignment)).score;

function scoreChange(scoring: Scoring, from: Assignment, to: Assignment): Estimate {
  const before = scoring(from);
  return meanOf(scoring(to).map(({ score }, run) => score - before[run].score));
}

/** Moves blocks so that cuts in random order would part nearest the crest. A few simulated days are too noisy to find that. */
function spreadOverBundles(model: YardModel, problem: Problem, start: Assignment): Assignment {
  const tracks = assignableTracks(model);
  const distancesM = tracks.map((one) => tracks.map((other) => partingM(model, one, other)));
  // A block fills one of its tracks at a time, so its flow is shared by their number, which swaps do not change.
  const shares = problem.blocks.map(
    ({ wagonsPerDay }, block) => wagonsPerDay / start.filter((other) => other === block).length,
  );
  const least = capacities(problem, start).map((wagons) => 0.9 * wagons);
  return descend(start, swaps, (assignment) => {
    if (capacities(problem, assignment).some((wagons, block) => wagons < least[block])) return Infinity;
    const flows = assignment.map((block) => (block < 0 ? 0 : shares[block]));
    let total = 0;
    for (let one = 0; one < flows.length; one++)
      for (let other = 0; other < one; other++) total += flows[one] * flows[other] * distancesM[one][other];
    return total;
  });
}

function search(
  problem: Problem,
  starts: readonly Assignment[],
  scoring: Scoring,
  { generations, random }: { generations: number; random: Random },
): Assignment {
  const mutate = mutationFor(problem);
  const founders = Array.from({ length: POPULATION }, (_, at) => {
    const genes = [...starts[at % starts.length]];
    if (at >= starts.length) mutate(genes, random);
    return genes;
  });
  return simpleGa({ founders, generations, random, mutate, score: (genes) => meanScore(scoring, genes) });
}

/** Takes tracks away, the least used first, while the yard does as well on both sets of days. */
function mothball({ tracks }: Problem, full: Assignment, seen: Scoring, unseen: Scoring): Assignment {
  const allowed = (scoring: Scoring): number => TOLERANCE * meanScore(scoring, full);
  const doesAsWell = (fewer: Assignment): boolean =>
    isAsSound(seen(fewer), seen(full)) &&
    scoreChange(seen, full, fewer).mean <= allowed(seen) &&
    isAsSound(unseen(fewer), unseen(full)) &&
    scoreChange(unseen, full, fewer).high <= allowed(unseen);
  const use = tracks.map(({ id }) => sum(seen(full).map(({ wagonsByTrack }) => wagonsByTrack.get(id) ?? 0)));
  let assignment = full;
  let refusals = 0;
  for (const track of [...tracks.keys()].sort((a, b) => use[a] - use[b])) {
    if (!isDispensable(assignment, track)) continue;
    const fewer = assignment.with(track, MOTHBALLED);
    if (doesAsWell(fewer)) assignment = fewer;
    else if (++refusals === MOST_REFUSALS) break;
  }
  return assignment;
}

/** Searches from the present assignment and the formula's best, and keeps only what holds on other days. */
export function specialiseInTwin(
  model: YardModel,
  problem: Problem,
  { present, byFormula }: { present: Assignment; byFormula: Assignment },
  { seed, generations, onScored }: TwinOptions,
): { assignment: Assignment; report: TwinReport } {
  const random = randomStream(seed, 'specialise in the twin');
  let daySeed = Math.floor(random() * 2 ** 31);
  const [seen, unseen] = [RUNS.search, RUNS.confirmation].map((length): Scoring => {
    const seeds = Array.from({ length }, () => daySeed++);
    const scoring = scoringOn(model, problem, seeds);
    return (assignment) => (onScored?.(), scoring(assignment));
  });
  const plain = [present, unassignedAs(SPARE, byFormula)];
  const starts = [...plain, ...plain.map((start) => spreadOverBundles(model, problem, start))];
  const found = search(problem, starts, seen, { generations, random });
  const isChanged = isAsSound(unseen(found), unseen(present)) && scoreChange(unseen, present, found).high < 0;
  const assignment = mothball(problem, isChanged ? found : present, seen, unseen);
  const report = {
    searchDays: RUNS.search * DAYS_A_RUN,
    confirmationDays: RUNS.confirmation * DAYS_A_RUN,
    isChanged,
    present: meanFigures(unseen(present)),
    chosen: meanFigures(unseen(assignment)),
    scoreChange: scoreChange(unseen, present, assignment),
  };
  return { assignment, report };
}
