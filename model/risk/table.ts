import { t } from '../base/language/language.js';
import type { DataPath, Problems } from '../base/problems.js';
import { combinations, strideOf, type Factor, type Variable } from './inference.js';
import type { NodeData } from './schema.js';

const SUM_TOLERANCE = 1e-6;

/** Spells a node's rows out for every combination of its parents' states. */
export function compileTable(
  node: NodeData,
  parents: readonly Variable[],
  path: DataPath,
  problems: Problems,
): Factor {
  const { table } = node;
  const variables = [...parents, node];
  const values = new Float64Array(combinations(variables));
  const problemsBefore = problems.count;
  checkRows(node, parents, path, problems);
  if (problems.count > problemsBefore) return { variables, values };

  const strides = parents.map((parent) => strideOf(parents, parent));
  const wanted = table.map(({ when }) => parents.map(({ id }) => new Map(Object.entries(when)).get(id)));
  const chances = table.map((row) =>
    node.states.map((state) => new Map(Object.entries(row.chances)).get(state) ?? 0),
  );
  const unused = new Set(table.keys());
  for (let at = 0; at < combinations(parents); at++) {
    const given = parents.map(({ states }, nth) => states[Math.floor(at / strides[nth]) % states.length]);
    const row = wanted.findIndex((states) => states.every((state, nth) => !state || state === given[nth]));
    if (row < 0) {
      const missing = parents.map(({ id }, nth) => `${id}: ${given[nth]}`).join(', ');
      problems.add(path, t`has no row for ${`{ ${missing} }`}; a last row without "when" takes all the rest`);
      return { variables, values };
    }
    unused.delete(row);
    values.set(chances[row], at * node.states.length);
  }
  for (const row of unused)
    problems.add([...path, row], t`never counts, because the rows above take all its cases`);
  return { variables, values };
}

function checkRows(node: NodeData, parents: readonly Variable[], path: DataPath, problems: Problems): void {
  const checkState = ({ id, states }: Variable, state: string, place: DataPath): void => {
    const message = t`${id} has no state "${state}"; choose from ${states.join(', ')}`;
    if (!states.includes(state)) problems.add([...path, ...place], message);
  };
  node.table.forEach(({ when, chances }, row) => {
    for (const [id, state] of Object.entries(when)) {
      const parent = parents.find((variable) => variable.id === id);
      if (parent) checkState(parent, state, [row, 'when', id]);
      else problems.add([...path, row, 'when', id], t`is not among the parents of ${node.id}`);
    }
    for (const state of Object.keys(chances)) checkState(node, state, [row, 'chances', state]);
    const sum = Object.values(chances).reduce((total, chance) => total + chance, 0);
    if (Math.abs(sum - 1) > SUM_TOLERANCE)
      problems.add([...path, row, 'chances'], t`must add up to 1, not ${Number(sum.toFixed(6))}`);
  });
}
