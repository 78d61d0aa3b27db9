import { disturbed } from '../../model/disturbance/undisturbed.js';
import { redrawNudges } from '../dispatch/genome/variation.js';
import { PERIOD_S } from '../dispatch/rules/policy.js';
import { checkpoint, markShared, reachable, type Rewind } from '../kernel/checkpoint.js';
import { randomStream } from '../kernel/random.js';
import { paretoFront } from '../search/domination.js';
import type { Genome } from '../search/individual.js';
import { clearingHours, measureClearing } from '../day/clearing.js';
import type { Candidate } from './archive.js';
import { badness, objectivesOf } from './evaluation.js';
import type { PlanningProblem } from './problem.js';
import { Trial, type Charging } from './trial.js';

export interface Refinement {
  readonly genome: Genome;
  /** The nudges from `fromS` to `toS` may change, and are judged by the run up to `untilS`. */
  readonly fromS: number;
  readonly toS: number;
  readonly untilS: number;
  /** The objectives are summed with these weights. */
  readonly weights: readonly number[];
  readonly tries: number;
  readonly key: string;
}

export interface Refined {
  readonly genome: Genome;
  readonly score: Score;
  /** Of the tries that ran to the horizon, those that no other beat, whatever their weighted sum. */
  readonly front: readonly Candidate[];
  readonly evaluations: number;
}

/** The violation, and then the weighted sum. */
export type Score = readonly [number, number];

export function compareScores(a: Score, b: Score): number {
  return a[0] - b[0] || a[1] - b[1];
}

/**
 * Local search on the nudges of one window of time. Each try resumes the run from the window's start, and is
 * dropped at the window's end if it has ordered nothing new. The answer depends on the request alone; the run is
 * kept between requests only because a rolling horizon asks for one window after another.
 */
export class Refiner {
  private readonly genome: Genome;
  private kept: { trial: Trial; rewind: Rewind; atS: number; cutShort: boolean } | undefined;
  private constants: Set<object> | undefined;
  private charging: Charging | undefined;

  constructor(private readonly problem: PlanningProblem) {
    this.genome = new Float64Array(problem.layout.geneCount);
  }

  refine(request: Refinement): Refined {
    const { problem, genome } = this;
    const { fromS, toS, untilS, weights } = request;
    const { trial, rewind } = this.runTo(request);
    const random = randomStream(problem.setting.seed, 'refinement', request.key);
    const wagonsPerScatter = trial.openEnd?.wagonsPerScatter() ?? 0;
    const whole: Candidate[] = [];
    const seen = new Set<number>();
    const scoreIfNew = (): Score | undefined => {
      rewind();
      trial.run.runUntil(toS);
      if (seen.has(trial.fingerprint.value)) return undefined;
      seen.add(trial.fingerprint.value);
      const hours =
        trial.openEnd?.correctionHours((atS) => trial.run.runUntil(atS), toS, untilS, wagonsPerScatter) ?? 0;
      trial.run.finish(untilS);
      const figures = trial.figures.read();
      const cost = figures.cost + hours * problem.model.scenario.costs.wagonHour;
      const objectives = objectivesOf(problem, { cost, riskExposure: figures.riskExposure });
      const violation = badness(trial.violations.read());
      if (!trial.openEnd) whole.push({ genome: genome.slice(), fitness: { figures, objectives, violation } });
      return [violation, objectives.reduce((sum, value, at) => sum + weights[at] * value, 0)];
    };

    const window = genome.subarray(
      problem.layout.nudgeGene('humping', fromS),
      problem.layout.nudgeGene('humping', toS + PERIOD_S),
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
    return { genome: genome.slice(), score: best, front, evaluations: seen.size };
  }

  private runTo({ genome: wanted, fromS, untilS }: Refinement): { trial: Trial; rewind: Rewind } {
    const { problem, genome, kept } = this;
    const cutShort = untilS < problem.model.horizonS;
    const settled = kept ? problem.layout.nudgeGene('humping', kept.atS) : 0;
    const canResume =
      kept &&
      kept.atS <= fromS &&
      kept.cutShort === cutShort &&
      genome.subarray(0, settled).every((gene, at) => gene === wanted[at]);
    genome.set(wanted);
    if (canResume) kept.rewind();
    if (canResume && kept.atS === fromS) return kept;
    const trial = canResume ? kept.trial : this.newTrial(cutShort);
    if (fromS > 0) trial.run.runUntil(fromS - 1);
    this.constants ??= reachable([problem, genome]);
    this.kept = { trial, rewind: checkpoint([trial], this.constants), atS: fromS, cutShort };
    return this.kept;
  }

  /** A run that stops before the horizon always charges for what it leaves, whatever the scenario does at its end. */
  private newTrial(cutShort: boolean): Trial {
    const { problem } = this;
    const { scenario } = problem.model;
    if (cutShort && !scenario.costs.chargeLeftovers) {
      this.charging ??= {
        model: markShared(
          disturbed(problem.model, {
            scenario: { ...scenario, costs: { ...scenario.costs, chargeLeftovers: true } },
          }),
        ),
        clearing: measureClearing(problem.model),
      };
    }
    const charging = (cutShort && this.charging) || {
      model: problem.model,
      clearing: clearingHours(problem.model),
    };
    return new Trial(problem, charging, this.genome, cutShort);
  }
}
