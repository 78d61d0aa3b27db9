import { language, t } from '../base/language/language.js';
import type { DataPath, Problems } from '../base/problems.js';
import { combinations, eliminate, MOST_COMBINATIONS, type Factor, type Variable } from './inference.js';
import type { NodeData } from './schema.js';
import { compileTable } from './table.js';

export const NETWORK_PATH: DataPath = ['risk', 'network'];

const tooLarge = (): string =>
  t`needs more than ${MOST_COMBINATIONS.toLocaleString(language())} combinations of states; use fewer parents or states`;

/** The chance of an accident for each combination of the inputs' states. Undefined if it adds to `problems`. */
export function compileNetwork(
  inputs: readonly Variable[],
  nodes: readonly NodeData[],
  problems: Problems,
): Factor | undefined {
  const problemsBefore = problems.count;
  const known = new Map([...nodes, ...inputs].map((variable): [string, Variable] => [variable.id, variable]));
  nodes.forEach((node, at) => checkNode(node, known, [...NETWORK_PATH, at], problems));
  const accident = nodes.find(({ id }) => id === 'accident');
  if (!accident?.states.includes('yes'))
    problems.add(NETWORK_PATH, t`needs a node "accident" with a state "yes"`);
  if (problems.count === problemsBefore) checkNoCycle(nodes, problems);
  if (!accident || problems.count > problemsBefore) return undefined;

  const factors = nodes.flatMap((node, at) => {
    const parents = node.parents.flatMap((id) => known.get(id) ?? []);
    if (combinations([...parents, node]) <= MOST_COMBINATIONS)
      return compileTable(node, parents, [...NETWORK_PATH, at, 'table'], problems);
    problems.add([...NETWORK_PATH, at], tooLarge());
    return [];
  });
  if (problems.count > problemsBefore) return undefined;

  const happens = Float64Array.from(accident.states, (state) => Number(state === 'yes'));
  const chances = eliminate([...factors, { variables: [accident], values: happens }], nodes);
  if (!chances) problems.add(NETWORK_PATH, tooLarge());
  return chances;
}

function checkNode(node: NodeData, known: Map<string, Variable>, path: DataPath, problems: Problems): void {
  if (known.get(node.id) !== node)
    problems.add([...path, 'id'], t`"${node.id}" is also the name of an input or another node`);
  for (const key of ['parents', 'states'] as const) {
    const twice = node[key].find((word, at) => node[key].indexOf(word) !== at);
    if (twice !== undefined) problems.add([...path, key], t`"${twice}" is listed twice`);
  }
  node.parents.forEach((id, at) => {
    if (known.has(id)) return;
    const message = t`there is no input or node "${id}"; choose from ${[...known.keys()].join(', ')}`;
    problems.add([...path, 'parents', at], message);
  });
}

function checkNoCycle(nodes: readonly NodeData[], problems: Problems): void {
  const unchecked = new Map(nodes.map(({ id, parents }) => [id, parents]));
  const cycleFrom = (id: string, trail: readonly string[]): string[] | undefined => {
    if (trail.includes(id)) return [...trail.slice(trail.indexOf(id)), id];
    for (const parent of unchecked.get(id) ?? []) {
      const cycle = cycleFrom(parent, [...trail, id]);
      if (cycle) return cycle;
    }
    unchecked.delete(id);
    return undefined;
  };
  for (const { id } of nodes) {
    const cycle = cycleFrom(id, []);
    if (!cycle) continue;
    const path = [...NETWORK_PATH, nodes.findIndex((node) => node.id === cycle[0]), 'parents'];
    return problems.add(path, t`form a cycle: ${cycle.join(t` depends on `)}`);
  }
}
