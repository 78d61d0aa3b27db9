import type { Target } from '../../../model/damage/strikes.js';
import { WEIGHTS, type GenomeLayout } from '../../dispatch/genome/layout.js';
import {
  crossGenomes,
  mutateGenome,
  neutralGenome,
  redrawNudges,
  sampleGenome,
} from '../../dispatch/genome/variation.js';
import { periodStartS } from '../../dispatch/rules/policy.js';
import type { Random } from '../../kernel/random.js';
import type { Genome } from '../../search/individual.js';
import { compareScores, type Score } from '../base/evaluation.js';
import type { Prospect, Prospects } from './prospects.js';

const GENERATION_SIZE = 10;
const PARENTS = 3;

/** Most tries of local search order nothing new and are dropped early, so this many take about as long as a generation. */
const NUDGES_A_GENERATION = 40;

export interface Search {
  readonly prospects: Prospects;
  readonly layout: GenomeLayout;
  /** The genome at work now, if any. */
  readonly incumbent: Genome | undefined;
  readonly awaitingRepair: readonly Target[];
  readonly generations: number;
  readonly minimise: 'cost' | 'wagonHours';
  readonly random: Random;
}

function childOf(parents: readonly Genome[], { prospects, layout, awaitingRepair, random }: Search): Genome {
  const parent = (): Genome => parents[Math.floor(random() ** 2 * parents.length)];
  const child = random() < 0.3 ? crossGenomes(layout, parent(), parent(), random)[0] : parent().slice();
  const draw = random();
  if (draw < 0.25 && awaitingRepair.length > 1) {
    for (const target of awaitingRepair) {
      const gene = layout.repairGene(target);
      if (gene !== undefined) child[gene] = random();
    }
  } else if (draw < 0.7) {
    // A search this short needs bolder steps than the planner's.
    do child[Math.floor(random() * (random() < 0.6 ? WEIGHTS.length : layout.trains))] = random();
    while (random() < 0.4);
  } else mutateGenome(layout, child, random, periodStartS(prospects.window.fromS), prospects.window.toS);
  return child;
}

/** The breach is how many more wartime rules it breaks than carrying on unchanged, plus one if it costs more than that. */
function scoreOf({ breaches, cost, standingCost }: Prospect, usual: Prospect, { minimise }: Search): Score {
  const breach = Math.max(0, breaches - usual.breaches) + Number(cost > usual.cost);
  return [breach, minimise === 'cost' ? cost : standingCost];
}

/** Evolves whole genomes. It gives the best if that beats carrying on, without costing more or breaking more wartime rules. */
export function betterGenome(search: Search): Genome | undefined {
  const { prospects, layout, incumbent, generations, random } = search;
  const usual = prospects.of(undefined);
  let best: { genome: Genome; score: Score }[] = [];
  for (let generation = 0; generation < generations; generation++) {
    const parents = best.map(({ genome }) => genome);
    const newcomers = Array.from({ length: GENERATION_SIZE }, (_, at) => {
      if (generation > 0) return childOf(parents, search);
      if (at === 0) return incumbent ?? neutralGenome(layout);
      return incumbent && at % 3 > 0 ? childOf([incumbent], search) : sampleGenome(layout, random);
    }).map((genome) => ({ genome, score: scoreOf(prospects.of(genome), usual, search) }));
    best = [...best, ...newcomers].sort((a, b) => compareScores(a.score, b.score)).slice(0, PARENTS);
  }
  return compareScores(best[0].score, scoreOf(usual, usual, search)) < 0 ? best[0].genome : undefined;
}

/** The same by local search, which changes only the nudges of the next few hours. */
export function betterNudges(search: Search): Genome | undefined {
  const { prospects, layout, incumbent, generations, random } = search;
  const usual = prospects.of(undefined);
  let best: { genome?: Genome; score: Score } = { score: scoreOf(usual, usual, search) };
  for (let tried = 0; tried < generations * NUDGES_A_GENERATION; tried++) {
    const genome = (best.genome ?? incumbent)?.slice() ?? neutralGenome(layout);
    redrawNudges(layout, genome, random, periodStartS(prospects.window.fromS), prospects.window.toS);
    const prospect = prospects.ofNew(genome);
    const score = prospect && scoreOf(prospect, usual, search);
    if (score && compareScores(score, best.score) < 0) best = { genome, score };
  }
  return best.genome;
}
