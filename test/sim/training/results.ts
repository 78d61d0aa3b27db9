import { resultText } from '../../../model/lesson/result-file.js';
import { Assignment, fingerprintOf } from '../../../sim/training/assignment.js';
import { keyOf } from '../../../sim/training/options.js';
import { lessonText, sourceOf } from './lessons.js';

export const SHIFT = new Assignment(sourceOf(lessonText('7-shift')));

/** A result in which each attempt goes as the `traditional` rules or the `optimiser` would. */
export function resultOf(trainee, ways, { assignment = SHIFT, release = '1.0.0', day = 5 } = {}) {
  const attempts = ways.map((way, at) => {
    const variant = assignment.variantFor(trainee, at + 1);
    const { decisions, speedsKmh } = variant[way];
    return {
      begun: `2026-01-0${day}T1${at}:00:00.000Z`,
      variant: fingerprintOf(variant),
      decisions: speedsKmh ?? decisions.map(({ options, chosen }) => keyOf(options[chosen])),
    };
  });
  return resultText(release, trainee, [{ id: assignment.id, title: 'An exercise', attempts }]);
}
