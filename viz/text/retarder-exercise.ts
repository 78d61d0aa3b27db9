import { t } from '../../model/base/language/language.js';
import type { ExitSpeeds } from '../../sim/training/exit-speeds.js';
import { exitKmh, type CutFault } from '../../sim/training/retarder-debrief.js';
import type { RetarderExercise } from '../../sim/training/retarder-exercise.js';
import { formatNumber, POSITION_NAMES } from './format.js';

function causeOf({ kind, cut, size, position, overran }: CutFault): [what: string, why: string] {
  const number = cut.index + 1;
  const speed = formatNumber(size, 1);
  const tooLate = t`Position ${POSITION_NAMES[position]} could not take off all that you asked, so brake more before it.`;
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
      return [
        t`Cut ${number} entered a retarder too fast, at ${speed} km/h.`,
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
  const [what, why] = causeOf(fault);
  const ordered = formatNumber(speedsKmh[cut.index][position], 1);
  const advised = formatNumber(exitKmh(train.job, optimiser.descent.runs[cut.index], position), 1);
  return [
    what,
    `${why} ${t`Out of position ${POSITION_NAMES[position]} you ordered ${ordered} km/h; the optimiser had about ${advised}.`}`,
  ];
}
