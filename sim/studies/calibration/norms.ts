import { MINUTE_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { normsSchema } from '../../../model/scenario/schema/norms.js';
import { defaultHumpMode, type HumpMode } from '../../day/run.js';
import { randomStream } from '../../kernel/random.js';
import { Durations } from '../../yard/state/durations.js';
import { isChange, tidy, type Finding } from './findings.js';
import { answer, bestFits, LEAST_CASES, type Answer, type TermAnswer } from './fitting/answer.js';
import type { Beliefs } from './fitting/landscape.js';
import type { NormKey, Question, Values } from './fitting/question.js';
import { departureQuestion } from './questions/departures.js';
import { humpingQuestion } from './questions/humping.js';
import type { Log } from './questions/log.js';
import { pullQuestion, returnQuestion } from './questions/pulls.js';
import { toCrestQuestion } from './questions/to-crest.js';

export interface NormFindings {
  readonly norms: readonly Finding<NormKey>[];
  readonly spread: Finding<'workSpread'>;
  /** The formula that the humpings were fitted by. */
  readonly hump: HumpMode;
}

/** Of log-likelihood. Humpings are fitted by the norms' formula under physics only if it is this much better. */
const DECISIVE = 10;
/** The sizes of terms that are 0 by default. */
const USUAL_SIZES: Partial<Values> = { humpFixedMin: 6 };
const LEAST_MIN_A_WAGON = 1e-6;
const LEAST_SPREAD_ERROR = 0.002;
const WIDEST_SPREAD_MARGIN = 0.1;

function valuesOf(norms: YardModel['scenario']['norms']): Values {
  const durations = new Durations(norms);
  const sortingMin = (cuts: number, wagons: number): number =>
    durations.sortingS({ cuts, wagons, groups: 1 }) / MINUTE_S;
  return {
    formInPlaceMin: durations.inPlaceS(0) / MINUTE_S,
    sortMinPerCut: sortingMin(100, 0) / 100,
    sortMinPerWagon: sortingMin(0, 100) / 100,
    brakeTestMin: durations.brakeTestS / MINUTE_S,
    ...Object.fromEntries(Object.entries(norms).filter(([, value]) => typeof value === 'number')),
    humpWagonsPerMin: 1 / norms.humpWagonsPerMin,
  } as Values;
}

function beliefsOf({ model, stepMin }: Log): Beliefs {
  const [given, usual] = [
    valuesOf(model.scenario.norms),
    { ...valuesOf(normsSchema.parse({})), ...USUAL_SIZES },
  ];
  const sizes = Object.entries(given).map(([key, value]) => [
    key,
    Math.max(value, (usual[key as NormKey] ?? 0) / 2),
  ]);
  return { given, sizes: Object.fromEntries(sizes), noise: Math.max(stepMin ** 2 / 6, MINUTE_S ** -2) };
}

function humpFormula(log: Log, beliefs: Beliefs): HumpMode {
  if (defaultHumpMode(log.model) === 'norms') return 'norms';
  const [norms, physics] = (['norms', 'physics'] as const).map((mode) => humpingQuestion(log, mode));
  if (norms.observations.length < LEAST_CASES) return 'physics';
  const lead = bestFits(norms, beliefs).ofAll.score - bestFits(physics, beliefs).ofAll.score;
  return lead > DECISIVE ? 'norms' : 'physics';
}

function findingOf({ interval, restsOn, ...term }: TermAnswer, { given }: Beliefs): Finding<NormKey> {
  const inUnits = (value: number): number =>
    tidy(term.key === 'humpWagonsPerMin' ? 1 / Math.max(LEAST_MIN_A_WAGON, value) : value);
  const [low, high] = interval?.map(inUnits).sort((a, b) => a - b) ?? [];
  return {
    ...term,
    given: inUnits(given[term.key]),
    value: inUnits(term.value),
    ...(interval && { low, high }),
    ...(restsOn.length > 0 && { restsOn }),
  };
}

/** The twin has one spread for all work, so each kind counts by how well it is known. */
function pooledSpread(
  { scenario, layout }: YardModel,
  pulls: Answer,
  ...others: Answer[]
): Finding<'workSpread'> {
  const [key, given] = ['workSpread', scenario.disturbances.workSpread] as const;
  // Short waits for a route would pass for the spread of a pull.
  const answers = layout && others.some(({ spread }) => spread) ? others : [pulls, ...others];
  const spreads = answers.flatMap(({ spread }) => spread ?? []);
  if (spreads.length === 0) return { key, verdict: 'tooFew', given, value: given, cases: 0 };
  const weights = spreads.map(({ error }) => Math.max(error, LEAST_SPREAD_ERROR) ** -2);
  const whole = weights.reduce((sum, weight) => sum + weight);
  const value = spreads.reduce((sum, spread, at) => sum + spread.value * weights[at], 0) / whole;
  const discord = spreads.reduce((sum, spread, at) => sum + (spread.value - value) ** 2 * weights[at], 0);
  const margin = 1.96 * Math.sqrt(Math.max(1, discord / Math.max(1, spreads.length - 1)) / whole);
  const [low, high] = [Math.max(0, value - margin), value + margin].map(tidy);
  const cases = spreads.reduce((sum, spread) => sum + spread.cases, 0);
  if (margin > WIDEST_SPREAD_MARGIN)
    return { key, verdict: 'unclear', given, value: given, low, high, cases };
  return { key, verdict: 'estimated', given, value: tidy(value), low, high, cases };
}

/** Every work time that the facts can bear on, in the order of a wagon's way. */
export function findNorms(log: Log, seed: number): NormFindings {
  const beliefs = beliefsOf(log);
  const ask = (question: Question, known?: Partial<Values>): Answer =>
    answer(
      question,
      { ...beliefs, given: { ...beliefs.given, ...known } },
      randomStream(seed, ...question.chief),
    );
  const hump = humpFormula(log, beliefs);
  const [humping, pulls] = [ask(humpingQuestion(log, hump)), ask(pullQuestion(log))];
  let toCrest = ask(toCrestQuestion(log, hump));
  const spread = pooledSpread(log.model, pulls, toCrest).value;
  const departures = ask(departureQuestion(log, spread), { receptionMin: toCrest.values.receptionMin });
  // Both parks receive trains, and either may be the one that parts reception from inspection.
  const { receptionMin } = departures.values;
  const isToldByTransit = receptionMin !== toCrest.values.receptionMin;
  if (isToldByTransit) toCrest = ask(toCrestQuestion(log, hump), { receptionMin });
  const returns = log.moves ? [] : [ask(returnQuestion(log, spread))];

  const found = new Map<NormKey, Finding<NormKey>>();
  for (const { terms } of [toCrest, humping, pulls, ...returns, departures])
    for (const finding of terms.map((term) => findingOf(term, beliefs)))
      if (!found.has(finding.key) || isChange(finding)) found.set(finding.key, finding);
  const order = Object.keys(normsSchema.shape);
  return {
    norms: [...found.values()].sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key)),
    spread: pooledSpread(log.model, pulls, toCrest, departures),
    hump,
  };
}
