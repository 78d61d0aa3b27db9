import type { Problem } from '../base/problems.js';
import { judged } from '../base/validate.js';
import { putDatesInOrder } from '../base/written-date.js';
import { checkPlan } from '../plan/check.js';
import { matchPlanNames } from '../plan/lookalike-names.js';
import { hiddenProblems } from '../plan/salvage.js';
import { planSchema, type Plan } from '../plan/schema.js';
import type { YardModel } from '../scenario/model.js';
import { readPlanTable } from './plan-table.js';
import { located, refusal, wordingBy, type InputFile, type Locate, type Notify } from './text/source.js';
import { isWorkbook } from './workbook/workbook.js';
import { readYaml } from './yaml/read-yaml.js';

function withLowerCaseVerb(step: { do?: unknown } | undefined): unknown {
  return typeof step?.do === 'string' ? { ...step, do: step.do.toLowerCase() } : step;
}

const rowOf = ({ path: [, index] }: Problem): number => (typeof index === 'number' ? index : -1);

/**
 * Reads a plan from YAML, or from a table with one operation a row. Given the yard, it also checks the names in
 * the plan, and spells them as the yard does.
 */
export async function parsePlan(
  file: InputFile,
  notify: Notify,
  model?: YardModel,
): Promise<{ plan: Plan; locate: Locate }> {
  const isTable = isWorkbook(file) || /\.[ct]sv$/i.test(file.name);
  const dateOrder = model?.scenario.dateOrder;
  const { data, locate, problems } = isTable
    ? await readPlanTable(file, notify, dateOrder)
    : { ...readYaml(file, notify), problems: [] };
  if (dateOrder) putDatesInOrder(data, dateOrder);
  const steps = Array.isArray(data.operations) ? data.operations.map(withLowerCaseVerb) : undefined;
  const written = { ...data, operations: steps ?? data.operations };
  const inWords = wordingBy(locate);

  const { data: plan, problems: ofSchema } = judged(planSchema, written);
  if (!plan || problems.length > 0) {
    const badCells = new Set(problems.map(({ path }) => path.join()));
    const refused = [...problems, ...ofSchema.filter(({ path }) => !badCells.has(path.join()))];
    const canGoOn = model && steps && !refused.some(({ path }) => path[0] === 'version');
    const all = [...refused, ...(canGoOn ? hiddenProblems(model, steps, refused) : [])];
    throw refusal(all.sort((a, b) => rowOf(a) - rowOf(b)).map(inWords));
  }
  if (model) {
    const note = (problem: Problem): void => notify(inWords(problem));
    matchPlanNames(model, plan).forEach(note);
    located(locate, () => checkPlan(model, plan, note));
  }
  return { plan, locate };
}

const NEEDS_NO_QUOTES = /^[\p{L}\p{N}](?:[\p{L}\p{N}_./+-]|[ :](?=[\p{L}\p{N}]))*$/u;

// Not the yaml package's writer, which takes over ten times as long for the plans of a whole front.
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return `{ ${pairs(value).join(', ')} }`;
  const plain = typeof value === 'string' && value !== 'null' && NEEDS_NO_QUOTES.test(value);
  // The reader would take a bare no-break space for an ordinary one.
  return plain ? value : JSON.stringify(value).replaceAll('\u00A0', '\\_');
}

function pairs(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${inline(key)}: ${inline(value)}`);
}

/** One operation a line, so that a plan is easy to read, edit and compare. */
export function planYaml({ operations, ...heading }: Plan): string {
  const lines = operations.map(({ at, do: verb, ...rest }) => `  - ${inline({ at, do: verb, ...rest })}`);
  return [...pairs(heading), lines.length > 0 ? 'operations:' : 'operations: []', ...lines, ''].join('\n');
}
