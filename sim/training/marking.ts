import { t } from '../../model/base/language/language.js';
import { complaintsOf, type InputFile } from '../../model/formats/text/source.js';
import { readLesson } from '../../model/lesson/read-lesson.js';
import { readResult, ResultRefusal, traineeKey, type ExerciseData } from '../../model/lesson/result-file.js';
import { worded } from '../../model/lesson/schema.js';
import { Assignment, variantNumber, type Marked } from './assignment.js';
import { bestScore, commonMistakes, countMistakes } from './class-marks.js';
import type { ClassMarks, ExerciseMarks, MarkedAttempt, Refused } from './class-marks.js';
import { oneForEachTrainee, type Handed } from './repeats.js';

export interface MarkingRequest {
  readonly release: string;
  /** The lesson files that are known already. */
  readonly lessons: readonly InputFile[];
  /** Results, and the files of any other exercises that they are for. */
  readonly files: readonly InputFile[];
  /** Attempts that have been worked out before. New ones are added to it. */
  readonly known?: Map<string, Marked>;
}

interface Entry extends Handed {
  readonly assignment: Assignment;
}

/** `about` is the title of the one exercise in the file that it concerns. */
type Refusal = Refused & { readonly about?: string };

const isLessonFile = ({ name }: InputFile): boolean => /\.ya?ml$/i.test(name);
/** Ukrainian order suits English names too. */
const BY_NAME = new Intl.Collator('uk', { numeric: true });

function assignmentsIn(file: InputFile): Assignment[] {
  try {
    const source = readLesson(file, () => undefined);
    return source.data.exercise ? [new Assignment(source)] : [];
  } catch (error) {
    throw new ResultRefusal(
      'foreign',
      t`It is neither a result nor a sound lesson: ${complaintsOf(error)[0]}`,
    );
  }
}

function markedAttempts(
  assignment: Assignment,
  trainee: string,
  { attempts }: ExerciseData,
  known: Map<string, Marked>,
): MarkedAttempt[] {
  const allowed = assignment.source.data.attempts;
  if (attempts.length > allowed)
    throw new ResultRefusal('damaged', t`It is damaged: it has more attempts than the ${allowed} allowed.`);
  return attempts.map((attempt, at) => {
    const { begun, variant, decisions, score } = attempt;
    const key = JSON.stringify([assignment.id, traineeKey(trainee), at, variant, decisions]);
    const marked = known.get(key) ?? assignment.mark(trainee, at + 1, attempt);
    known.set(key, marked);
    return {
      begun,
      ...marked,
      ...(typeof score === 'number' && score !== marked.score && { claimed: score }),
    };
  });
}

function exerciseMarks({ source: { data } }: Assignment, entries: readonly Entry[]): ExerciseMarks {
  const trainees = entries
    .map(({ trainee, file, marked }) => ({
      trainee,
      variant: variantNumber(trainee),
      file,
      mark: bestScore(marked),
      attempts: marked,
      mistakes: countMistakes(marked),
    }))
    .sort((a, b) => BY_NAME.compare(a.trainee, b.trainee));
  return {
    title: worded(data.title),
    attemptsAllowed: data.attempts,
    trainees,
    commonMistakes: commonMistakes(trainees),
  };
}

/** A file has one line for each reason, with the exercises that it holds for. */
function told(refusals: readonly Refusal[]): Refused[] {
  const lines = new Map<string, Refused & { titles: Set<string> }>();
  for (const { about, ...refused } of refusals) {
    const key = JSON.stringify(refused);
    const line = lines.get(key) ?? { ...refused, titles: new Set() };
    if (about) line.titles.add(t`"${about}" ## title`);
    lines.set(key, line);
  }
  return [...lines.values()]
    .map(({ titles, ...line }) =>
      titles.size > 0 ? { ...line, message: `${line.message} (${[...titles].join(', ')})` } : line,
    )
    .sort((a, b) => BY_NAME.compare(a.file, b.file));
}

/** Marks every file that can be marked, and says of each other why not. `onFile` hears how many are done. */
export function markClass(
  { release, lessons, files, known = new Map() }: MarkingRequest,
  onFile?: (done: number) => void,
): ClassMarks {
  const refused: Refusal[] = [];
  const orRefused = <Item>(file: string, work: () => Item[], about?: string): Item[] => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ResultRefusal)) throw error;
      refused.push({ file, reason: error.reason, message: error.message, about });
      return [];
    }
  };
  const all = [...lessons, ...files.filter(isLessonFile)].flatMap((file) =>
    orRefused(file.name, () => assignmentsIn(file)),
  );
  const assignments = new Map(all.map((each) => [each.id, each]));
  const entryOf = (file: string, trainee: string, exercise: ExerciseData): Entry => {
    const assignment = assignments.get(exercise.id);
    if (!assignment)
      throw new ResultRefusal(
        'other-yard',
        t`It is for another yard. Add the lesson file that the trainee had.`,
      );
    const marked = markedAttempts(assignment, trainee, exercise, known);
    return { file, trainee, attempts: exercise.attempts, assignment, marked };
  };
  const entries = files.flatMap((file, at) => {
    onFile?.(at);
    const results = isLessonFile(file) ? [] : orRefused(file.name, () => [readResult(file, release)]);
    return results.flatMap(({ trainee, exercises }) =>
      exercises.flatMap((each) =>
        orRefused(file.name, () => [entryOf(file.name, trainee, each)], each.title),
      ),
    );
  });
  const exercises = [...assignments.values()].flatMap((assignment) => {
    const { kept, setAside } = oneForEachTrainee(entries.filter((entry) => entry.assignment === assignment));
    const title = worded(assignment.source.data.title);
    refused.push(...setAside.map((each) => ({ ...each, about: title })));
    return kept.length > 0 ? [exerciseMarks(assignment, kept)] : [];
  });
  return { exercises, refused: told(refused) };
}
