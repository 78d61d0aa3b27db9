import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Train } from '../../model/yard/parts.js';
import type { FrontPlan } from '../../sim/planner/conclusion.js';
import type { ExitSpeeds } from '../../sim/training/exit-speeds.js';
import { exitKmh, type CutFault } from '../../sim/training/retarder-debrief.js';
import type { Humped, RetarderExercise } from '../../sim/training/retarder-exercise.js';
import type { DecisionReview } from '../../sim/training/shift-debrief.js';
import type { Decision, Option } from '../../sim/training/trainee.js';
import { counted, currencyOf, formatNumber, money, POSITION_NAMES, tenths } from './format.js';
import type { Rows } from './table.js';

function causeOf(
  { kind, cut, size, position, overran, isOntoShoes }: CutFault,
  isShoes: boolean,
): [what: string, why: string] {
  const number = cut.index + 1;
  const speed = formatNumber(size, 1);
  const tooLate = isShoes
    ? t`The shoes could not take off all that you asked.`
    : t`Position ${POSITION_NAMES[position]} could not take off all that you asked, so brake more before it.`;
  switch (kind) {
    case 'gap':
      return [
        t`Cut ${number} stopped ${formatNumber(size)} m short.`,
        t`It had too little speed for its run, and an engine must close the gap.`,
      ];
    case 'hard-coupling':
      return [
        t`Cut ${number} coupled hard, at ${speed} km/h.`,
        overran ? tooLate : t`It had more speed than the way to the wagons ahead could use up.`,
      ];
    case 'fast-entry':
      if (cut.route.places.length === 1)
        return [
          t`Cut ${number} came to be braked too fast, at ${speed} km/h.`,
          t`Nothing above can slow it: the hump is too high for so good a runner.`,
        ];
      return [
        isOntoShoes
          ? t`Cut ${number} ran onto the shoes too fast, at ${speed} km/h.`
          : t`Cut ${number} entered a retarder too fast, at ${speed} km/h.`,
        t`The position before must bring it below the entry limit.`,
      ];
    case 'catch-up':
      return [
        t`Cut ${number} caught up with the cut ahead.`,
        t`Hold it back more, or let the one ahead go faster.`,
      ];
    case 'switch-not-thrown':
      return [
        t`Cut ${number} went to the wrong track.`,
        t`The switch was not thrown in time. Leave more room behind the cut ahead.`,
      ];
    case 'fouling':
      return [t`Cut ${number} stopped on the switches.`, t`It was braked too hard to reach its track.`];
  }
}

/** What went wrong, and then why, with what the optimiser did at the same place. */
export function describeFault(
  { train, optimiser }: RetarderExercise,
  speedsKmh: ExitSpeeds,
  fault: CutFault,
): [what: string, why: string] {
  const { cut, position } = fault;
  const { isShoes } = train.job.geometry.places[position];
  const [what, why] = causeOf(fault, isShoes);
  const ordered = formatNumber(speedsKmh[cut.index][position], 1);
  const advised = formatNumber(exitKmh(optimiser.descent.runs[cut.index], position), 1);
  const compared = isShoes
    ? t`Off the shoes you ordered ${ordered} km/h; the optimiser had about ${advised}.`
    : t`Out of position ${POSITION_NAMES[position]} you ordered ${ordered} km/h; the optimiser had about ${advised}.`;
  return [what, `${why} ${compared}`];
}

export function describeOption({ calendar }: YardModel, option: Option): string {
  const { id } = option.train;
  if (option.kind === 'await')
    return t`Keep the hump for train ${id}, ready at ${calendar.label(option.untilS)}`;
  return option.kind === 'hump' ? t`Hump train ${id} ## order` : t`Receive train ${id} ## order`;
}

/** `A: 10 wagons, D: 18 wagons`. */
export function describeConsist({ wagons }: Train): string {
  const blocks = wagons.map(({ block }) => shownName(block.id)).sort();
  return [...new Set(blocks)]
    .map((block) => `${block}: ${counted(blocks.filter((each) => each === block).length, 'wagon')}`)
    .join(', ');
}

export function explainDecision(
  model: YardModel,
  { decision, best, loss, gain, delay }: DecisionReview,
): string {
  const { calendar } = model;
  if (loss === 0)
    return gain > 0
      ? t`The best choice: it saves ${money(model, gain)} against first come, first served.`
      : t`No other choice did better.`;
  const option = describeOption(model, decision.options[best]);
  const better = t`This lost ${money(model, loss)}. Better: ${option[0].toLowerCase() + option.slice(1)}.`;
  if (!delay) return `${better} ${t`The same trains left, but waiting cost more.`}`;
  const [wagons, couldLeave] = [counted(delay.wagons, 'wagon'), calendar.label(delay.couldLeaveS)];
  const why =
    delay.leftS === undefined
      ? t`Then ${wagons} of block ${shownName(delay.block)} could have left at ${couldLeave}, and not stayed for the next shift.`
      : t`Then ${wagons} of block ${shownName(delay.block)} could have left at ${couldLeave}, and not at ${calendar.label(delay.leftS)}.`;
  return `${better} ${why}`;
}

export function descentRows(both: readonly [trainee: Humped, optimiser: Humped]): Rows {
  return [
    ['', t`You`, t`Optimiser`],
    [t`Incidents`, ...both.map(({ descent }) => formatNumber(descent.incidents.length))],
    [t`Gaps, m ## debrief`, ...both.map(({ descent }) => formatNumber(descent.gapsM))],
  ];
}

export function accumulationRows({ calendar }: YardModel, { board }: Decision): Rows {
  const rows = board.map(({ service, wagons, slot }) => [
    shownName(service.id),
    formatNumber(wagons),
    formatNumber(Math.max(0, service.minWagons - wagons)),
    slot ? calendar.label(slot.atS) : '—',
  ]);
  return [[t`Block`, t`Wagons sorted`, t`Still needed`, t`Next slot ## shift`], ...rows];
}

/** `runs` are the trainee's, the traditional dispatcher's and the optimiser's. */
export function shiftRows({ scenario }: YardModel, runs: readonly FrontPlan[]): Rows {
  return [
    ['', t`You`, t`Traditional`, t`Optimiser`],
    [t`Shift cost, ${currencyOf(scenario)}`, ...runs.map(({ figures }) => formatNumber(figures.cost))],
    [t`Dwell, h`, ...runs.map(({ figures }) => tenths(figures.meanDwellHours))],
    [t`Wagons sent ## debrief`, ...runs.map(({ figures }) => formatNumber(figures.wagonsOut))],
    [t`Violations`, ...runs.map(({ violations }) => formatNumber(violations.length))],
  ];
}
