import { mean } from 'simple-statistics';
import { t, translated } from '../../model/base/language/language.js';
import type { Mistake } from '../../sim/training/assignment.js';
import type { ClassMarks, ExerciseMarks, TraineeMarks } from '../../sim/training/class-marks.js';
import { formatNumber, tenths } from './format.js';
import { aligned, type Rows } from './table.js';

/** Each with what to go over in class. */
const MISTAKES = translated((): Record<Mistake, readonly [name: string, advice: string]> => ({
  reception: [t`Wrong train received`, t`Give the free track to the train whose wagons are needed soonest.`],
  humping: [t`Wrong humping order`, t`Hump first the train that completes the most urgent departure.`],
  'formed-early': [
    t`Train formed too early`,
    t`With time in hand before the slot, wait for the wagons that are already in the reception park.`,
  ],
  'formed-late': [t`Train held too long`, t`Leave time for forming and inspection before the slot.`],
  'forming-order': [
    t`Wrong train formed`,
    t`Form the train with the nearest slot, and let the others accumulate.`,
  ],
  repair: [t`Wrong repair first`, t`Mend first what holds up the next departure.`],
  gap: [t`Cut stops short`, t`Let a light cut, or one with far to go, out faster.`],
  'hard-coupling': [t`Cut couples hard`, t`Let a heavy cut, or one with a short run, out slower.`],
  'fast-entry': [t`Cut enters a retarder too fast`, t`Brake more at the position before.`],
  'catch-up': [t`Cut catches up with the one ahead`, t`Hold back a heavy cut that follows a light one.`],
  'switch-not-thrown': [
    t`Cut goes to the wrong track`,
    t`Keep cuts far enough apart for the switch to be thrown.`,
  ],
  fouling: [t`Cut stops on the switches`, t`Brake less at the upper positions.`],
}));

const MISTAKES_SHOWN = 3;

/** A figure stays a number, so that Excel can count with it. */
export type MarkCell = string | number;

export interface MarkTable {
  readonly title: string;
  /** Short enough for a sheet's tab. */
  readonly label: string;
  readonly rows: Rows<MarkCell>;
  readonly notes: readonly string[];
}

function mistakesOf({ mistakes }: TraineeMarks): string {
  return mistakes
    .slice(0, MISTAKES_SHOWN)
    .map(({ mistake, times }) => MISTAKES[mistake][0] + (times > 1 ? ` ×${times}` : ''))
    .join('; ');
}

function editsOf({ trainee, attempts }: TraineeMarks): string[] {
  return attempts.flatMap(({ claimed }, at) =>
    claimed === undefined
      ? []
      : t`${trainee}: the file gives attempt ${at + 1} a score of ${claimed}, which its decisions do not earn.`,
  );
}

function marksTable({ title, trainees, attemptsAllowed }: ExerciseMarks): MarkTable {
  const places = Array.from(
    { length: Math.max(...trainees.map(({ attempts }) => attempts.length)) },
    (_, at) => at,
  );
  const rows = trainees.map((each) => [
    each.trainee,
    each.variant,
    each.mark ?? '—',
    each.attempts.length,
    ...places.map((at) => (at < each.attempts.length ? (each.attempts[at].score ?? t`unfinished`) : '')),
    mistakesOf(each),
  ]);
  const head = [
    t`Trainee`,
    t`Variant ## of a trainee`,
    t`Mark ## of a trainee`,
    t`Attempts`,
    ...places.map((at) => t`Attempt ${at + 1}`),
    t`Commonest mistakes`,
  ];
  const marks = trainees.flatMap(({ mark }) => mark ?? []);
  const summary =
    marks.length > 0 ? [t`Trainees marked: ${marks.length}. Mean mark: ${tenths(mean(marks))}.`] : [];
  return {
    title,
    label: title,
    rows: [head, ...rows],
    notes: [
      [...summary, t`The mark is the best attempt, out of 100. Attempts allowed: ${attemptsAllowed}.`].join(
        ' ',
      ),
      ...trainees.flatMap(editsOf),
    ],
  };
}

function mistakesTable({ title, commonMistakes }: ExerciseMarks): MarkTable[] {
  const rows = commonMistakes.map(({ mistake, trainees, times }) => [
    MISTAKES[mistake][0],
    trainees,
    times,
    MISTAKES[mistake][1],
  ]);
  const head = [t`Mistake`, t`Trainees ## who made it`, t`Times ## it was made`, t`What to go over`];
  return rows.length > 0
    ? [{ title: t`${title}: common mistakes`, label: t`Common mistakes`, rows: [head, ...rows], notes: [] }]
    : [];
}

/** In every table the first and the last column are text, and those between them figures. */
export function markTables({ exercises, refused }: ClassMarks): MarkTable[] {
  const rows = [
    [t`File ## not marked`, t`Why ## not marked`],
    ...refused.map(({ file, message }) => [file, message]),
  ];
  return [
    ...exercises.flatMap((exercise) => [marksTable(exercise), ...mistakesTable(exercise)]),
    ...(refused.length > 0 ? [{ title: t`Not marked`, label: t`Not marked`, rows, notes: [] }] : []),
  ];
}

export function markLines(marks: ClassMarks): string[] {
  return markTables(marks).flatMap(({ title, rows, notes }) => {
    const figures = aligned(rows.map((row) => row.slice(0, -1).map(String)));
    const width = Math.max(...figures.map(({ length }) => length));
    const lines = figures.map((line, at) => `${line.padEnd(width)}   ${rows[at].at(-1)}`.trimEnd());
    return [title, ...lines, ...notes, ''];
  });
}

export function attemptScore(score: unknown): string {
  return typeof score === 'number' ? formatNumber(score) : t`unfinished`;
}
