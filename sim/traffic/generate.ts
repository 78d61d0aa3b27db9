import { t } from '../../model/base/language/language.js';
import { DataError, InputError } from '../../model/base/problems.js';
import { RULE_SETS } from '../../model/rules/rule-sets.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { drawTrains, tablesOf } from './drawn-trains.js';
import { withoutTraffic } from './empty-yard.js';
import { TrainNumbers } from './train-numbers.js';
import { warmStart } from './warm-start.js';

const MOST_DAYS = 3660;

/**
 * Saved plans name the trains that a seed draws, and every barrier moves those. So the draw keeps to the barriers
 * that it has always had: the 1520 mm set's one between explosives and other dangerous goods is not among them.
 */
function rulesForDrawing(rules: Scenario['rules']): Scenario['rules'] {
  const barriers = RULE_SETS[rules.set].barriers.map((barrier) => ({
    ...barrier,
    from: barrier.from.filter((group) => group !== 'otherDangerous'),
  }));
  return { ...rules, barriers: rules.barriers ?? barriers };
}

/**
 * The same yard with trains and wagons drawn from its traffic description, and filled by the days before.
 * A seed's first days are the same however many are drawn.
 *
 * @example
 * const week = generateScenario(scenario, { days: 7, seed: 1 });
 */
export function generateScenario(
  scenario: Scenario,
  { days, seed }: { days: number; seed: number },
): Scenario {
  const { traffic, warmUpHours } = scenario;
  if (!traffic) {
    const message = t`is missing; to draw new days, give at least its flows in wagons a day by block`;
    throw new DataError([{ path: ['traffic'], message }]);
  }
  if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS) {
    throw new InputError(t`The number of days must be a whole number from 1 to ${MOST_DAYS}, not ${days}.`);
  }
  const horizonHours = 24 * days;
  const empty = compile({
    ...withoutTraffic(compile(scenario)),
    rules: rulesForDrawing(scenario.rules),
    horizonHours,
    warmUpHours: warmUpHours < horizonHours ? warmUpHours : 0,
  });

  const numbers = new TrainNumbers(empty);
  const trains = drawTrains(empty, traffic, { days, seed, numbers });
  const earlier = trains.splice(0, trains.findLastIndex(({ atS }) => atS < 0) + 1);
  const start = warmStart(empty, earlier, { days: traffic.warmStartDays, seed, numbers });
  const coming = tablesOf(trains, (atS) => empty.calendar.format(atS));
  return {
    ...empty.scenario,
    rules: scenario.rules,
    trains: [...start.trains, ...coming.trains],
    wagons: [...start.wagons, ...coming.wagons],
    timetable: [...empty.scenario.timetable, ...start.timetable, ...coming.timetable],
  };
}
