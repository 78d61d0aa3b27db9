import { t } from '../../model/base/language/language.js';
import type { ExitSpeeds } from '../../sim/hump/control/exit-speeds.js';
import type { CutFault } from '../../sim/training/retarder-debrief.js';
import type { Humped, RetarderExercise } from '../../sim/training/retarder-exercise.js';
import { SCORED_HUMPINGS, type Habit } from '../../sim/training/retarder-score.js';
import { formatNumber, POSITION_NAMES, tenths } from './format.js';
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
  const advised = formatNumber(optimiser.speedsKmh[cut.index][position], 1);
  const compared = isShoes
    ? t`Off the shoes you ordered ${ordered} km/h; the optimiser had about ${advised}.`
    : t`Out of position ${POSITION_NAMES[position]} you ordered ${ordered} km/h; the optimiser had about ${advised}.`;
  return [what, `${why} ${compared}`];
}

/** A fault that comes again and again, by its middling case. */
export function describeHabit(
  exercise: RetarderExercise,
  speedsKmh: ExitSpeeds,
  { fault, humpings }: Habit,
): [what: string, why: string] {
  const [what, why] = describeFault(exercise, speedsKmh, fault);
  return [what, `${t`The like happened in ${humpings} of ${SCORED_HUMPINGS} humpings.`} ${why}`];
}

export function tallyRows(both: readonly [trainee: Humped, optimiser: Humped]): Rows {
  return [
    [t`Mean of a humping`, t`You`, t`Optimiser`],
    [t`Incidents`, ...both.map(({ tally }) => tenths(tally.incidents))],
    [t`Gaps, m ## debrief`, ...both.map(({ tally }) => formatNumber(tally.gapsM))],
  ];
}
