import { t } from '../../model/base/language/language.js';
import { shownName } from '../../model/base/language/shown-name.js';
import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Train } from '../../model/yard/parts.js';
import type { Day, WorkedDay } from '../../sim/day/work.js';
import type { Decision, Option } from '../../sim/training/options.js';
import { delayOf, type DecisionReview } from '../../sim/training/shift-debrief.js';
import { strikeName } from './damage.js';
import { counted, currencyOf, formatNumber, money, tenths } from './format.js';
import type { Rows } from './table.js';

export function questionOf({ options, usual }: Decision): string {
  const { kind } = options[usual];
  if (kind === 'receive') return t`A reception track is free. Which train takes it?`;
  if (kind === 'pull') return t`A pull-back engine is free. What is it to do?`;
  if (kind === 'repair') return t`There is more damage than there are repair crews. What is mended first?`;
  return t`The hump is free. What goes over it next?`;
}

const uncapitalised = (text: string): string => text[0].toLowerCase() + text.slice(1);

/** The clock shows no seconds, so such a train would seem to be awaited until the time that it is already. */
const isAllButReady = (option: Option): boolean => option.kind === 'await' && option.waitS < MINUTE_S;

export function describeOption({ calendar }: YardModel, option: Option): string {
  switch (option.kind) {
    case 'receive':
      return t`Receive train ${option.train.id} ## order`;
    case 'hump':
    case 'await':
      return option.kind === 'hump' || isAllButReady(option)
        ? t`Hump train ${option.train.id} ## order`
        : t`Keep the hump for train ${option.train.id}, ready at ${calendar.label(option.untilS)}`;
    case 'pull':
      return t`Form the train of block ${shownName(option.service.id)} now`;
    case 'accumulate':
      return t`Let block ${shownName(option.service.id)} wait for train ${option.train.id}`;
    case 'repair':
      return t`Mend first: ${uncapitalised(strikeName({ ...option.damage, repairS: 0 }))}`;
  }
}

/** `A: 10 wagons, D: 18 wagons`. */
function describeConsist({ wagons }: Pick<Train, 'wagons'>): string {
  const blocks = wagons.map(({ block }) => shownName(block.id)).sort();
  return [...new Set(blocks)]
    .map((block) => `${block}: ${counted(blocks.filter((each) => each === block).length, 'wagon')}`)
    .join(', ');
}

/** What a dispatcher would know of an option. */
export function optionDetails({ calendar }: YardModel, option: Option): string {
  switch (option.kind) {
    case 'pull': {
      const [wagons, ready] = [counted(option.wagons, 'wagon'), calendar.label(option.readyS)];
      return option.slot
        ? t`${wagons}, ready to leave at ${ready}, for the slot at ${calendar.label(option.slot.atS)}`
        : t`${wagons}, ready to leave at ${ready}`;
    }
    case 'accumulate': {
      const wagons = counted(option.wagons, 'wagon');
      return option.inspectedS === undefined
        ? t`It has ${wagons} of this block, and has yet to be humped`
        : t`It has ${wagons} of this block, and can be humped from ${calendar.label(option.inspectedS)}`;
    }
    case 'repair': {
      const takes = t`The repair takes about ${formatNumber(option.damage.expectedS / MINUTE_S)} min.`;
      return option.trapped.length > 0
        ? `${takes} ${t`Trapped there: ${describeConsist({ wagons: option.trapped })}.`}`
        : takes;
    }
    default:
      return isAllButReady(option)
        ? t`${describeConsist(option.train)}. Its inspection ends within a minute.`
        : describeConsist(option.train);
  }
}

export function explainDecision(day: Day, review: DecisionReview): string {
  const { model } = day;
  const { decision, best, loss, gain } = review;
  const { calendar } = model;
  if (loss === 0)
    return gain > 0
      ? t`The best choice: it saves ${money(model, gain)} against the traditional rules.`
      : t`No other choice did better.`;
  const option = describeOption(model, decision.options[best]);
  const better = t`This lost ${money(model, loss)}. Better: ${uncapitalised(option)}.`;
  const delay = delayOf(day, review);
  if (!delay) return `${better} ${t`The same trains left, but waiting cost more.`}`;
  const [wagons, couldLeave] = [counted(delay.wagons, 'wagon'), calendar.label(delay.couldLeaveS)];
  const why =
    delay.leftS === undefined
      ? t`Then ${wagons} of block ${shownName(delay.block)} could have left at ${couldLeave}, and not stayed for the next shift.`
      : t`Then ${wagons} of block ${shownName(delay.block)} could have left at ${couldLeave}, and not at ${calendar.label(delay.leftS)}.`;
  return `${better} ${why}`;
}

export function accumulationRows({ calendar }: YardModel, { board }: Decision): Rows {
  const rows = board
    .toSorted((a, b) => a.service.id.localeCompare(b.service.id, 'en'))
    .map(({ service, wagons, slot }) => [
      shownName(service.id),
      formatNumber(wagons),
      formatNumber(Math.max(0, service.minWagons - wagons)),
      slot ? calendar.label(slot.atS) : '—',
    ]);
  return [[t`Block`, t`Wagons sorted`, t`Still needed`, t`Next slot ## shift`], ...rows];
}

/** `runs` are the trainee's, the traditional dispatcher's and the optimiser's. */
export function shiftRows({ scenario }: YardModel, runs: readonly WorkedDay[]): Rows {
  return [
    ['', t`You`, t`Traditional`, t`Optimiser`],
    [t`Shift cost, ${currencyOf(scenario)}`, ...runs.map(({ figures }) => formatNumber(figures.cost))],
    [t`Dwell, h`, ...runs.map(({ figures }) => tenths(figures.meanDwellHours))],
    [t`Wagons sent ## debrief`, ...runs.map(({ figures }) => formatNumber(figures.wagonsOut))],
    [t`Violations`, ...runs.map(({ violations }) => formatNumber(violations.length))],
  ];
}
