import { problemsFrom, type Problem } from '../base/problems.js';
import type { YardModel } from '../scenario/model.js';
import { checkPlan } from './check.js';
import { matchPlanNames } from './lookalike-names.js';
import { stepSchema, type Plan } from './schema.js';

/** Stand in for refused values that an operation cannot do without. What is said of them is not passed on. */
const STAND_INS: Readonly<Record<string, unknown>> = { at: '00:00', from: [{ track: '?' }] };

/** The wrong names in a plan that the schema has refused, so that one slip does not hide another. */
export function hiddenProblems(
  model: YardModel,
  operations: readonly unknown[],
  refused: readonly Problem[],
): Problem[] {
  const drafts = operations.map((step): Record<string, unknown> => ({ ...(step as object) }));
  const refusedCells = new Set<string>();
  for (const [, index, key] of refused.map(({ path }) => path)) {
    if (typeof index !== 'number' || typeof key !== 'string') continue;
    refusedCells.add([index, key].join());
    if (Object.hasOwn(STAND_INS, key)) drafts[index][key] = STAND_INS[key];
    else Reflect.deleteProperty(drafts[index], key);
  }
  const results = drafts.map((draft, index) => ({ index, draft, step: stepSchema.safeParse(draft).data }));
  const kept = results.flatMap(({ index, step }) => (step ? { index, step } : []));
  // An operation that cannot be read may be the one that forms a train.
  const doubtful = new Set(
    results.flatMap(({ step, draft: { train } }) => (step || typeof train === 'object' ? [] : String(train))),
  );
  const plan: Plan = { version: 1, complete: false, operations: kept.map(({ step }) => step) };
  matchPlanNames(model, plan);
  return problemsFrom(() => checkPlan(model, plan)).flatMap(({ path, message }) => {
    const { index, step } = kept[Number(path[1])];
    const isEcho =
      refusedCells.has([index, path[2]].join()) ||
      (path[2] === 'train' && 'train' in step && doubtful.has(step.train));
    return isEcho ? [] : { path: path.with(1, index), message };
  });
}
