import { max, mean } from 'simple-statistics';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Past } from '../../../model/facts/past.js';
import { chanceOf, meanOf } from '../../kernel/interval.js';
import { tidy, type DisturbanceKey, type Finding } from './findings.js';
import { LEAST_CASES } from './fitting/answer.js';
import type { Log } from './questions/log.js';

const LEAST_ARRIVALS = 20;
/** The most that a scenario may give. */
const MOST_MIN = 1440;

/** In minutes, against the scenario's times. An arrival that contradicts its train's other facts may be the slip. */
function delaysOf({ model, visits }: Log, past: Past): number[] {
  const { facts = [] } = model.scenario;
  const doubted = past.remarks.filter(({ isSetAside }) => isSetAside).map(({ fact }) => facts[fact]);
  const receptions = new Set(doubted.flatMap(({ fact, train }) => (fact === 'received' ? train : [])));
  return visits
    .filter(({ at, inbound }) => at.arrived !== undefined && inbound && !inbound.startTrack)
    .filter(({ history: { id } }) => !receptions.has(id))
    .map(({ history: { id } }) => (past.arrivals.get(id)?.delayS ?? 0) / MINUTE_S);
}

export function findDelays(log: Log, past: Past): Finding<DisturbanceKey>[] {
  const given = log.model.scenario.disturbances;
  const delays = delaysOf(log, past);
  // Rounding hides a delay of under half a step. Delays are exponential, so those that show begin there afresh.
  const hiddenMin = log.stepMin / 2;
  const beyond = (sign: number): number[] =>
    delays.flatMap((delay) => (sign * delay > hiddenMin ? sign * delay - hiddenMin : []));
  const kept = (key: DisturbanceKey, cases: number): Finding<DisturbanceKey> => ({
    key,
    verdict: 'tooFew',
    given: given[key],
    value: given[key],
    cases,
  });
  const found = (
    key: DisturbanceKey,
    cases: number,
    most: number,
    figures: number[],
  ): Finding<DisturbanceKey> => {
    const [value, low, high] = figures.map((figure) => tidy(Math.min(most, figure)));
    return { ...kept(key, cases), verdict: 'estimated', value, low, high };
  };
  const share = (key: DisturbanceKey, sizes: number[], tries: number): Finding<DisturbanceKey> => {
    if (tries < LEAST_ARRIVALS) return kept(key, tries);
    const unhidden = sizes.length < LEAST_CASES ? 1 : 1 + hiddenMin / (hiddenMin + mean(sizes));
    const { mean: middle, low, high } = chanceOf(sizes.length, tries);
    return found(
      key,
      tries,
      1,
      [middle, low, high].map((chance) => chance * unhidden),
    );
  };
  const size = (key: DisturbanceKey, sizes: number[]): Finding<DisturbanceKey> => {
    if (sizes.length < LEAST_CASES) return kept(key, sizes.length);
    // On the logarithm, since a mean of skewed delays is likelier to be too low than too high.
    const { mean: middle, high } = meanOf(sizes);
    const factor = Math.exp(high / middle - 1);
    return found(key, sizes.length, MOST_MIN, [middle, middle / factor, middle * factor]);
  };

  const [late, early] = [beyond(1), beyond(-1)];
  const longestMin = late.length > 0 ? Math.ceil(max(delays)) : 0;
  return [
    share('lateTrainShare', late, delays.length),
    size('lateMeanMin', late),
    ...(longestMin > given.lateMaxMin + 1 ? [found('lateMaxMin', 1, MOST_MIN, [longestMin])] : []),
    share('earlyTrainShare', early, delays.length - late.length),
    size('earlyMeanMin', early),
  ];
}
