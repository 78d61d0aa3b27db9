import { nounFor, t } from '../../model/base/language/language.js';
import { parsePlan } from '../../model/formats/plan-file.js';
import { complaintsOf, type Notify } from '../../model/formats/text/source.js';
import type { YardModel } from '../../model/scenario/model.js';
import { describeScenario } from '../../viz/text/figures.js';
import { reviewScenario, type Review } from '../check/review.js';
import { readInput } from '../files/input.js';
import { openScenario } from '../files/load.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { printJson, printLines } from '../terminal/print.js';

async function planErrors(
  file: string,
  model: YardModel | undefined,
  notify: Notify,
): Promise<readonly string[]> {
  try {
    await parsePlan(await readInput(file), notify, model);
    return [];
  } catch (error) {
    return complaintsOf(error);
  }
}

function tally(count: number, noun: string): string {
  return `${count || t`no ## errors`} ${noun}`;
}

export default async function check(
  name: string,
  { plan, json }: { plan?: string; json?: boolean },
): Promise<void> {
  const notes: string[] = [];
  const notify: Notify = (note) => void notes.push(note);
  const review = await openScenario(name)
    .then(({ file, open }) => reviewScenario(file, open, notify))
    .catch((error): Review => ({ errors: complaintsOf(error), warnings: [] }));
  const { model, warnings } = review;
  const errors = [...review.errors, ...(plan ? await planErrors(plan, model, notify) : [])];
  if (errors.length > 0) process.exitCode = EXIT_STATUS.badInput;
  if (json) return printJson({ errors, warnings, notes });
  const lines = [
    ...errors.map((error) => t`Error: ${error}`),
    ...warnings.map((warning) => t`Warning: ${warning}`),
    ...notes.map((note) => t`Note: ${note}`),
    ...(model && errors.length === 0 ? [describeScenario(model)] : []),
    t`Found ${tally(errors.length, nounFor(errors.length, 'error'))} and ${tally(warnings.length, nounFor(warnings.length, 'warning'))}.`,
    ...(model ? [] : [t`Some checks have to wait until the errors are mended, so check again then.`]),
  ];
  printLines(lines.join('\n'));
}
