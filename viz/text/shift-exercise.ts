import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Train } from '../../model/yard/parts.js';
import type { Verdict } from '../../sim/training/shift-debrief.js';
import type { Option } from '../../sim/training/trainee.js';
import { counted, formatNumber } from './format.js';

export function describeOption({ calendar }: YardModel, option: Option): string {
  const { id } = option.train;
  if (option.kind === 'await')
    return t`Keep the hump for train ${id}, ready at ${calendar.label(option.untilS)}`;
  return option.kind === 'hump' ? t`Hump train ${id} ## order` : t`Receive train ${id} ## order`;
}

/** `A: 10 wagons, D: 18 wagons`. */
export function describeConsist({ wagons }: Train): string {
  const blocks = wagons.map(({ block }) => block.id).sort();
  return [...new Set(blocks)]
    .map((block) => `${block}: ${counted(blocks.filter((each) => each === block).length, 'wagon')}`)
    .join(', ');
}

export function explainVerdict(model: YardModel, { decision, best, loss, gain, delay }: Verdict): string {
  const { calendar, scenario } = model;
  const money = (amount: number): string => `${formatNumber(amount)} ${scenario.costs.currency}`;
  if (loss === 0)
    return gain > 0
      ? t`The best choice: it saves ${money(gain)} against first come, first served.`
      : t`No other choice did better.`;
  const option = describeOption(model, decision.options[best]);
  const better = t`This lost ${money(loss)}. Better: ${option[0].toLowerCase() + option.slice(1)}.`;
  if (!delay) return `${better} ${t`The same trains left, but waiting cost more.`}`;
  const [wagons, couldLeave] = [counted(delay.wagons, 'wagon'), calendar.label(delay.couldLeaveS)];
  const why =
    delay.leftS === undefined
      ? t`Then ${wagons} of block ${delay.block} could have left at ${couldLeave}, and not stayed for the next shift.`
      : t`Then ${wagons} of block ${delay.block} could have left at ${couldLeave}, and not at ${calendar.label(delay.leftS)}.`;
  return `${better} ${why}`;
}
