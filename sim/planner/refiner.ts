import { DayMeter, type WorkedDay } from '../day/work.js';
import { NUDGES } from '../dispatch/genome/layout.js';
import { redrawNudges } from '../dispatch/genome/variation.js';
import { PERIOD_S } from '../dispatch/rules/policy.js';
import { reachable } from '../kernel/checkpoint.js';
import { randomStream } from '../kernel/random.js';
import { paretoFront } from '../search/domination.js';
import type { Genome } from '../search/individual.js';
import type { FoundPlan } from './base/archive.js';
import { badness, compareScores, objectivesOf, weightedSum, type Score } from './base/evaluation.js';
import { Forecast, type Window } from './base/forecast.js';
import type { PlanningProblem } from './base/problem.js';

/** A request to improve a genome's nudges, the genes that bend single decisions, within one window. */
export interface Refinement extends Window {
  readonly genome: Genome;
  /** The objectives are summed with these weights. */
  readonly weights: readonly number[];
  readonly tries: number;
  readonly key: string;
}

export interface Refined {
  readonly genome: Genome;
  readonly score: Score;
  /** Of the tries that ran to the horizon, those that no other beat, whatever their weighted sum. */
  readonly front: readonly FoundPlan[];
  readonly evaluations: number;
}

/**
 * Local search on the nudges of one window of time. Each try resumes the run from the window's start, and is
 * dropped at the window's end if it has ordered nothing new. The answer depends on the request alone; the run is
 * kept between requests only because a rolling horizon asks for one window after another.
 */
export class Refiner {
  private readonly genome: Genome;
  private kept: { forecast: Forecast<WorkedDay>; fromS: number; isCutShort: boolean } | undefined;
  private constants: Set<object> | undefined;

  constructor(private readonly problem: PlanningProblem) {
    this.genome = new Float64Array(problem.layout.geneCount);
  }

  refine(request: Refinement): Refined {
    const { problem, genome } = this;
    const { fromS, toS, untilS, weights } = request;
    const forecast = this.forecastFor(request);
    const random = randomStream(problem.setting.seed, 'refinement', request.key);
    const whole: FoundPlan[] = [];
    const scoreIfNew = (): Score | undefined => {
      if (!forecast.workWindow()) return undefined;
      const { reading, openEndCost } = forecast.workRest();
      const { figures } = reading;
      const cost = figures.cost + openEndCost;
      const objectives = objectivesOf(problem, { cost, riskExposure: figures.riskExposure });
      const violation = badness(reading.violations);
      if (untilS >= problem.model.horizonS)
        whole.push({ genome: genome.slice(), fitness: { figures, objectives, violation } });
      return [violation, weightedSum(objectives, weights)];
    };

    const window = genome.subarray(
      problem.layout.nudgeGene(NUDGES.humping, fromS),
      problem.layout.nudgeGene(NUDGES.humping, toS + PERIOD_S),
    );
    let best = scoreIfNew() ?? ([Infinity, Infinity] as const);
    for (let tried = 0; tried < request.tries; tried++) {
      const before = window.slice();
      redrawNudges(problem.layout, genome, random, fromS, toS);
      const score = scoreIfNew();
      if (score && compareScores(score, best) < 0) best = score;
      else window.set(before);
    }
    const front = paretoFront(whole, ({ fitness }) => fitness);
    return { genome: genome.slice(), score: best, front, evaluations: forecast.distinctTries };
  }

  /** The last forecast goes on if all that it has worked so far would be the same under the wanted genome. */
  private forecastFor(request: Refinement): Forecast<WorkedDay> {
    const { problem, genome, kept } = this;
    const { genome: wanted, fromS, untilS } = request;
    const isCutShort = untilS < problem.model.horizonS;
    const settled = kept ? problem.layout.nudgeGene(NUDGES.humping, kept.fromS) : 0;
    const canResume =
      kept &&
      kept.fromS <= fromS &&
      kept.isCutShort === isCutShort &&
      genome.subarray(0, settled).every((gene, at) => gene === wanted[at]);
    genome.set(wanted);
    const forecast = canResume ? kept.forecast : this.newForecast(isCutShort);
    forecast.moveTo(request);
    this.kept = { forecast, fromS, isCutShort };
    return forecast;
  }

  private newForecast(isCutShort: boolean): Forecast<WorkedDay> {
    const { problem, genome } = this;
    const day = isCutShort ? problem.chargedDay : problem.day;
    return new Forecast({
      model: problem.model,
      dispatcher: problem.dispatcher(genome),
      meter: new DayMeter(day),
      clearing: isCutShort ? day.pricing.clearing : undefined,
      constants: (this.constants ??= reachable([problem, genome])),
    });
  }
}
