import { basicResistance } from '../../../model/rolling/resistance.js';
import { brakingS, forceDeviation, forceShareAt } from '../../../model/rolling/retarders.js';
import { holdErrorS } from '../../../model/rolling/shoes.js';
import { randomStream } from '../../kernel/random.js';
import { expectedResistance, type Cut } from '../cut.js';
import { fromCrest } from './from-crest.js';
import type { Ladder } from './ladder.js';
import type { MeanAdvice } from './mean-resistance.js';
import type { Prediction } from './prediction.js';
import { laneFor, leastSpareS, outcomeOf, rollOf, type Option, type Outcome } from './problem.js';
import { spareS } from './separation.js';
import type { Sheet, Task } from './sheet.js';
import { GAP_PER_INCIDENT_M, lowestFrom, normalStrata, strata, type Uncertainty } from './uncertainty.js';

const SAMPLES = 32;
/** The samples have random streams of their own, so the advice never sees the draws that it is judged on. */
const SAMPLING_SEED = 0;
const samplingStream = (...key: (string | number)[]): (() => number) =>
  randomStream(SAMPLING_SEED, 'braking advice', ...key);

/** One cut in one sample, at its first retarder. */
interface Sample {
  readonly start: Prediction;
  /** For each brake, in standard deviations. */
  readonly timingErrors: readonly number[];
  /** For each brake, as a share of its rated force. */
  readonly forceShares: readonly number[];
}

/**
 * The sheet that costs least in incidents and gaps over sampled resistances, winds, forces and timing errors. It settles
 * the cuts in order. Each starts from the mean-resistance choice, which the cuts behind it still have.
 */
export function robustSheet(task: Task, mean: MeanAdvice, uncertainty: Uncertainty): Sheet {
  const { job } = task;
  const { stages, ladders, chosen } = mean;
  const samples = job.cuts.map((cut) => (cut.byEngine ? [] : samplesOf(task, cut, uncertainty)));
  const sampled = (index: number, option: Option): Option[] =>
    Array.from({ length: SAMPLES }, (_, at) => {
      if (!option.roll) return option;
      const { start, timingErrors, forceShares } = samples[index][at];
      const prediction = start.copyWithPath();
      for (const retarder of start.route.brakes) {
        const setting = option.settings[retarder.index];
        const errorS = holdErrorS(retarder, brakingS(setting), uncertainty.timingS);
        prediction.brake(
          retarder,
          setting,
          errorS * timingErrors[retarder.index],
          forceShares[retarder.index],
        );
      }
      return { settings: option.settings, roll: rollOf(stages[index], prediction) };
    });
  // By cut and then by sample: the cuts that are not settled yet. By sample and then by cut: those that are.
  const pending = chosen.map((option, index) => sampled(index, option));
  const histories = Array.from({ length: SAMPLES }, (): Outcome[] => []);

  return stages.map((stage, index) => {
    const followers = stages.flatMap(({ leaders }, at) =>
      leaders.filter((leader) => leader.index === index).map((leader) => ({ leader, options: pending[at] })),
    );
    const judge = (option: Option): { cost: number; outcomes: Outcome[] } => {
      let cost = 0;
      const outcomes = sampled(index, option).map((own, at) => {
        const outcome = outcomeOf(job, stage, own, laneFor(stage, histories[at]));
        const catchesUp = leastSpareS(job, stage, own, (other) => histories[at][other].option) < 0;
        const isCaught = followers.some(({ leader, options }) => {
          const behind = options[at].roll;
          return own.roll && behind && spareS(job, leader, own.roll, behind) < 0;
        });
        cost += outcome.incidents + Number(catchesUp) + Number(isCaught) + outcome.gapM / GAP_PER_INCIDENT_M;
        return outcome;
      });
      return { cost, outcomes };
    };
    const judged = new Map<Option, ReturnType<typeof judge>>();
    const verdict = (option: Option): ReturnType<typeof judge> => {
      const known = judged.get(option) ?? judge(option);
      judged.set(option, known);
      return known;
    };
    const best = cheapest(ladders[index], chosen[index], (option) => verdict(option).cost);
    verdict(best).outcomes.forEach((outcome, at) => histories[at].push(outcome));
    return best.settings;
  });
}

/**
 * Searches a ladder in three steps: the best goal at the last place, then the best settings of the upper
 * places among those that roll about as far, and then the last place's goal again.
 */
function cheapest(ladder: Ladder, from: Option, costOf: (option: Option) => number): Option {
  const settle = (rungs: readonly Option[], start: Option): Option =>
    rungs[lowestFrom(rungs.indexOf(start), rungs.length, (at) => costOf(rungs[at]))];
  const rungsOf = (option: Option): readonly Option[] =>
    ladder.find((rungs) => rungs.includes(option)) ?? [option];
  const first = settle(rungsOf(from), from);
  const alike = ladder.map((rungs) => least(rungs, (option) => Math.abs(reachM(option) - reachM(first))));
  const second = least([first, ...alike], costOf);
  return settle(rungsOf(second), second);
}

/** Orders options by how far they would roll. A metre of energy height is good for about a kilometre. */
function reachM({ roll }: Option): number {
  return roll ? roll.path.endM + 1000 * roll.prediction.heightM : 0;
}

function least<Item>(items: readonly Item[], by: (item: Item) => number): Item {
  return items.reduce((best, item) => (by(item) < by(best) ? item : best));
}

function samplesOf(task: Task, cut: Cut, { windMps }: Uncertainty): Sample[] {
  const { geometry, meanWind } = task.job;
  const spread = { ...expectedResistance(geometry, cut), upToT: Infinity, snow: [] };
  const random = samplingStream(cut.index);
  const [head, cross] = ['head', 'cross'].map((name) => normalStrata(SAMPLES, samplingStream(name)));
  const timings = geometry.brakes.map(() => normalStrata(SAMPLES, random));
  const forces = geometry.brakes.map(({ index, isShoe }) =>
    normalStrata(SAMPLES, samplingStream('force', cut.index, index)).map((deviations) =>
      isShoe ? 1 : forceShareAt(forceDeviation(geometry.data), deviations),
    ),
  );
  return strata(SAMPLES, random).map((quantile, at) => ({
    start: fromCrest(task, cut, basicResistance(spread, quantile), {
      headMps: meanWind.headMps + windMps * head[at],
      crossMps: meanWind.crossMps + windMps * cross[at],
    }),
    timingErrors: timings.map((errors) => errors[at]),
    forceShares: forces.map((shares) => shares[at]),
  }));
}
