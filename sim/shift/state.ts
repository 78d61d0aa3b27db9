import { z } from 'zod';
import { t } from '../../model/base/language/language.js';
import { problemsFrom } from '../../model/base/problems.js';
import { factSchema, type Fact } from '../../model/facts/schema.js';
import type { Notify } from '../../model/formats/text/source.js';
import { checkPlan } from '../../model/plan/check.js';
import { planSchema, type Plan } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { scenarioSchema, type Scenario } from '../../model/scenario/schema/scenario.js';
import { NONE_ANNOUNCED, withTelegrams, type Announcements } from './telegrams.js';

/** All that is known of a shift. Plain data, so that it can cross between threads. */
export interface ShiftState {
  /** With the facts so far. */
  readonly scenario: Scenario;
  /** The one that the dispatcher has accepted. Without it the traditional rules decide. */
  readonly plan?: Plan;
  readonly announced?: Announcements;
}

/** One piece of news, as the journal keeps it. */
export const entrySchema = z.strictObject({
  /** In place of the scenario and its facts. */
  scenario: scenarioSchema.optional(),
  /** That scenario is the next shift's. */
  handsOver: z.literal(true).optional(),
  /** Rows that were read before their files were whole. */
  retracts: z.array(factSchema).optional(),
  facts: z.array(factSchema).optional(),
  telegrams: z.array(z.strictObject({ name: z.string(), text: z.string() })).optional(),
  plan: planSchema.nullable().optional(),
});

export type Entry = z.output<typeof entrySchema>;

export const isSameRow = (one: Fact, other: Fact): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The plan without the operations that name what the day no longer has. The rules do the work in their place. */
export function fitted(model: YardModel, plan: Plan): Plan {
  const wrong = new Set(problemsFrom(() => checkPlan(model, plan)).map(({ path }) => path[1]));
  const operations = plan.operations.filter((_, index) => !wrong.has(index));
  return operations.length < plan.operations.length
    ? fitted(model, { ...plan, complete: false, operations })
    : plan;
}

/** Throws an `InputError` if the entry's scenario cannot be run. */
export async function withEntry(before: ShiftState, entry: Entry, notify: Notify): Promise<ShiftState> {
  const { facts: known = [], ...yard } = entry.scenario ?? before.scenario;
  const facts = [...known, ...(entry.facts ?? [])].filter(
    (fact) => !entry.retracts?.some((row) => isSameRow(row, fact)),
  );
  const { scenario, announced } = await withTelegrams(
    { scenario: facts.length > 0 ? { ...yard, facts } : yard, announced: before.announced ?? NONE_ANNOUNCED },
    entry,
    notify,
  );
  const model = compile(scenario);
  const given = entry.plan === undefined ? before.plan : (entry.plan ?? undefined);
  const plan = given && fitted(model, given);
  if (given && plan && plan !== given)
    notify(
      t`Operations that no longer fit the day are left to the traditional rules: ${given.operations.length - plan.operations.length}.`,
    );
  return { scenario, plan, announced };
}

/** Fewer entries with the same effect, which spares working out every state between them. */
export function condensed(entries: readonly Entry[]): Entry[] {
  const merged: Entry[] = [];
  for (const entry of entries) {
    const last = entry.scenario || entry.retracts || merged.at(-1)?.retracts ? undefined : merged.pop();
    merged.push({
      ...last,
      ...entry,
      facts: [...(last?.facts ?? []), ...(entry.facts ?? [])],
      telegrams: [...(last?.telegrams ?? []), ...(entry.telegrams ?? [])],
    });
  }
  return merged;
}
