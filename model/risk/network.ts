import type { DataPath, Problem } from '../base/problems.js';
import { combinations, eliminate, MOST_COMBINATIONS, type Factor, type Variable } from './inference.js';
import type { NodeData } from './schema.js';
import { compileTable } from './table.js';

export const NETWORK_PATH: DataPath = ['risk', 'network'];

const TOO_LARGE = `needs more than ${MOST_COMBINATIONS.toLocaleString('en')} combinations of states; use fewer parents or states`;

/** The chance of an accident for each combination of the inputs' states. Undefined if it adds to `problems`. */
export function compileNetwork(
  inputs: readonly Variable[],
  nodes: readonly NodeData[],
  problems: Problem[],
): Factor | undefined {
  const known = new Map([...nodes, ...inputs].map((variable): [string, Variable] => [variable.id, variable]));
  const found = nodes.flatMap((node, at) => nodeProblems(node, known, [...NETWORK_PATH, at]));
  const accident = nodes.find(({ id }) => id === 'accident');
  if (!accident?.states.includes('yes'))
    found.push({ path: NETWORK_PATH, message: 'needs a node "accident" with a state "yes"' });
  if (found.length === 0) found.push(...cycleProblems(nodes));
  const factors = (found.length > 0 ? [] : nodes).flatMap((node, at) => {
    const parents = node.parents.flatMap((id) => known.get(id) ?? []);
    if (combinations([...parents, node]) <= MOST_COMBINATIONS)
      return compileTable(node, parents, node.table, [...NETWORK_PATH, at, 'table'], found);
    found.push({ path: [...NETWORK_PATH, at], message: TOO_LARGE });
    return [];
  });
  problems.push(...found);
  if (!accident || found.length > 0) return undefined;

  const happens = Float64Array.from(accident.states, (state) => Number(state === 'yes'));
  const chances = eliminate([...factors, { variables: [accident], values: happens }], nodes);
  if (!chances) problems.push({ path: NETWORK_PATH, message: TOO_LARGE });
  return chances;
}

function nodeProblems(node: NodeData, known: ReadonlyMap<string, Variable>, path: DataPath): Problem[] {
  const problems: Problem[] = [];
  if (known.get(node.id) !== node)
    problems.push({
      path: [...path, 'id'],
      message: `"${node.id}" is also the name of an input or another node`,
    });
  for (const key of ['parents', 'states'] as const) {
    const twice = node[key].find((word, at) => node[key].indexOf(word) !== at);
    if (twice !== undefined) problems.push({ path: [...path, key], message: `"${twice}" is listed twice` });
  }
  node.parents.forEach((id, at) => {
    if (known.has(id)) return;
    const message = `there is no input or node "${id}"; choose from ${[...known.keys()].join(', ')}`;
    problems.push({ path: [...path, 'parents', at], message });
  });
  return problems;
}

function cycleProblems(nodes: readonly NodeData[]): Problem[] {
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
    return [{ path, message: `form a cycle: ${cycle.join(' depends on ')}` }];
  }
  return [];
}
