import { language, t } from '../../model/base/language/language.js';
import { settingName, valueText } from '../../model/base/names.js';
import { valueAt } from '../../model/base/value-at.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { TRAFFIC_SCALE } from '../../model/study/changes.js';
import type { SweepValue } from '../../model/study/sweep-values.js';
import { LEAST_RESERVE } from '../../sim/studies/damage/capacity.js';
import type { Limit, SweepResult } from '../../sim/studies/damage/result.js';
import { amount, currencyOf, interval, percentOf } from './format.js';
import { doubtNotes } from './mitigations.js';
import { resourceUse } from './resources.js';
import type { StudyTable } from './table.js';

/** What people call a swept setting. One that has no name goes by its path. */
export function sweptName(path: string, { damage }: Scenario): string {
  if (path === TRAFFIC_SCALE) return t`Traffic, times today's`;
  const source = damage?.random[Number(/^damage\.random\.(\d+)\.perDay$/.exec(path)?.[1])];
  return source ? t`Strikes a day on ${valueText('asset', source.asset)}` : settingName(path);
}

export function sweptValue(value: SweepValue): string {
  const text = valueText('', value);
  return typeof value === 'number' && language() === 'uk' ? text.replace('.', ',') : text;
}

function limitWords(what: string, { holdsAt, failsAt, bottleneck }: Limit): string {
  const share = (scale: number): string => percentOf(scale, 1);
  const busiest = bottleneck ? ' ' + t`(busiest there: ${resourceUse(bottleneck)})` : '';
  if (holdsAt === null)
    return t`The yard does not ${what} even at ${share(failsAt ?? 0)} of today's traffic${busiest}.`;
  const beyond = failsAt === null ? t`the most that was tried` : t`but not at ${share(failsAt)}`;
  return t`The yard can ${what} at ${share(holdsAt)} of today's traffic, ${beyond}${busiest}.`;
}

export function capacityWords({ capacity }: SweepResult): string[] {
  if (!capacity) return [];
  return [
    limitWords(t`keep up`, capacity.keepingUp),
    limitWords(t`keep a reserve of ${percentOf(LEAST_RESERVE, 1)}`, capacity.withReserve),
  ];
}

/** Its tables and its chart would only repeat today's figures. */
export function changedNothing({ points, capacity }: SweepResult): boolean {
  return !capacity && points.every(({ changedRuns }) => changedRuns === 0);
}

export function sweepTables(sweep: SweepResult, scenario: Scenario): StudyTable[] {
  if (changedNothing(sweep)) return [];
  const doubted = sweep.points.filter(
    ({ doubt, value }) => doubt && value !== valueAt(scenario, sweep.path.split('.')),
  );
  const name = sweptName(sweep.path, scenario);
  return [
    {
      title: t`${name}: cost, ${currencyOf(scenario)} a run`,
      head: [t`Value`, t`Expected cost`, t`Worst 5 %`, t`Saved on today`, t`95 % interval`],
      rows: sweep.points.map(({ value, expectedCost, worstCost, saving }) => [
        sweptValue(value),
        amount(expectedCost.mean),
        amount(worstCost),
        amount(saving.cost.mean),
        interval(saving.cost),
      ]),
      notes: doubtNotes(doubted.map(({ value }) => sweptValue(value))),
    },
    {
      title: t`${name}: capacity`,
      head: [t`Value`, t`Wagons out`, t`Backlog growth`, t`Dwell, h`, t`Keeps up`, t`Bottleneck, undamaged`],
      rows: sweep.points.map(({ value, means, keepsUp, uses }) => [
        sweptValue(value),
        amount(means.wagonsOut.mean),
        amount(means.backlogGrowth.mean),
        amount(means.meanDwellHours.mean, 1),
        keepsUp ? t`yes` : t`no`,
        resourceUse(uses[0]),
      ]),
      notes: [],
    },
  ];
}
