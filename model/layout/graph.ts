import { t } from '../base/language/language.js';
import type { Problems } from '../base/problems.js';
import type { Asset, Span } from '../yard/parts.js';
import { LAYOUT_PATH, type LayoutData, type LinkData, type PointData } from './schema.js';

/** A vehicle that is nearer to a switch than this is in the way of moves over it. */
export const CLEAR_M = 40;
/** The length that is allowed for any engine or locomotive. */
export const ENGINE_M = 25;
/** Wagons stand this far from each end of their link, so that an engine fits before the clear point. */
export const END_M = CLEAR_M + ENGINE_M;

export interface Coordinates {
  readonly x: number;
  readonly y: number;
}

/** Where links meet or end. */
export interface Point extends Asset {
  readonly index: number;
  /** A switch, a slip or a crossing: more than two links meet there. */
  readonly isSwitch: boolean;
  readonly at: Coordinates | undefined;
  /** The arcs that leave it, in the order in which their links are listed. */
  readonly arcs: readonly Arc[];
}

export interface Link {
  readonly index: number;
  readonly id: string;
  readonly ends: readonly [from: Point, to: Point];
  readonly lengthM: number;
  /** From end to end. Undefined unless both have coordinates. */
  readonly shape: readonly Coordinates[] | undefined;
  readonly data: LinkData;
}

/** A link run one way: twice its index, and one more against the way in which it is listed. */
export type Arc = number;

export interface Graph {
  readonly points: readonly Point[];
  readonly links: readonly Link[];
  /** By arc: those that a move can go on with. */
  readonly next: readonly (readonly Arc[])[];
}

export function isPoint(asset: Asset): asset is Point {
  return 'arcs' in asset;
}

export const reversed = (arc: Arc): Arc => arc ^ 1;
export const linkOf = ({ links }: Graph, arc: Arc): Link => links[arc >> 1];
export const startOf = ({ links }: Graph, arc: Arc): Point => links[arc >> 1].ends[arc & 1];
export const endOf = (graph: Graph, arc: Arc): Point => startOf(graph, reversed(arc));

export function lengthOf(shape: readonly Coordinates[]): number {
  return shape.slice(1).reduce((sum, { x, y }, at) => sum + Math.hypot(x - shape[at].x, y - shape[at].y), 0);
}

export function shapeOf(graph: Graph, arc: Arc): readonly Coordinates[] | undefined {
  const { shape } = linkOf(graph, arc);
  return arc & 1 ? shape?.toReversed() : shape;
}

function bendsOf({ via }: LinkData): Coordinates[] {
  return (via?.split(',') ?? []).map((pair) => {
    const [x, y] = pair.trim().split(/ +/).map(Number);
    return { x, y };
  });
}

type OpenPoint = Omit<Point, 'isSwitch' | 'arcs'> & { isSwitch: boolean; arcs: Arc[] };

/** Joins the links up, and reports those that do not fit. */
export function graphOf(data: LayoutData, closuresOf: (ids: string[]) => Span[], problems: Problems): Graph {
  const described = new Map<string, PointData>();
  data.points.forEach((point, index) => {
    const path = [...LAYOUT_PATH, 'points', index];
    if (described.has(point.id)) problems.add([...path, 'id'], t`point "${point.id}" is listed twice`);
    if ((point.x === undefined) !== (point.y === undefined)) problems.add(path, t`needs both x and y`);
    described.set(point.id, point);
  });
  const byId = new Map<string, OpenPoint>();
  const leaving = (id: string, arc: Arc): Point => {
    const { x, y } = described.get(id) ?? {};
    const at = x === undefined || y === undefined ? undefined : { x, y };
    const point = byId.get(id) ?? {
      index: byId.size,
      id,
      closures: closuresOf([id]),
      isSwitch: false,
      at,
      arcs: [],
    };
    byId.set(id, point);
    point.isSwitch = point.arcs.push(arc) > 2;
    return point;
  };
  const links = data.links.map((given, index): Link => {
    const path = [...LAYOUT_PATH, 'links', index];
    const [from, to] = [leaving(given.from, 2 * index), leaving(given.to, 2 * index + 1)];
    const shape = from.at && to.at && [from.at, ...bendsOf(given), to.at];
    if (from === to) problems.add(path, t`begins and ends at "${from.id}"; put a point on the way`);
    if (!shape && given.lengthM === undefined)
      problems.add(path, t`needs lengthM, or coordinates for both its points`);
    if (given.reversedAt !== undefined && ![from.id, to.id].includes(given.reversedAt))
      problems.add([...path, 'reversedAt'], t`must be "${from.id}" or "${to.id}"`);
    const lengthM = given.lengthM ?? Math.max(0.1, lengthOf(shape ?? []));
    const id = given.id ?? given.track ?? given.lead ?? `${from.id}–${to.id}`;
    return { index, id, ends: [from, to], lengthM, shape, data: given };
  });
  const next = links.flatMap((): Arc[][] => [[], []]);
  const graph = { points: [...byId.values()], links, next };
  const places = new Map(data.points.map(({ id }, index) => [id, index]));
  for (const [id, index] of places)
    if (!byId.has(id)) problems.add([...LAYOUT_PATH, 'points', index, 'id'], t`no link touches "${id}"`);
  for (const point of graph.points) {
    const path = [...LAYOUT_PATH, 'points', places.get(point.id) ?? 0, 'ways'];
    const ways = described.get(point.id)?.ways;
    const pairs = ways
      ? namedPairs(graph, point, ways, (at, message) => problems.add([...path, at], message))
      : oppositePairs(graph, point);
    if (point.isSwitch && !ways && pairs.length === 0) {
      const message = t`no move can pass "${point.id}", since its links all begin there or all end there; list each link in the direction of work`;
      problems.add([...LAYOUT_PATH, 'links', point.arcs[0] >> 1], message);
    }
    for (const [one, other] of pairs) {
      next[reversed(one)].push(other);
      next[reversed(other)].push(one);
    }
  }
  return graph;
}

function oppositePairs(graph: Graph, { id, arcs }: Point): [Arc, Arc][] {
  if (arcs.length === 2) return [[arcs[0], arcs[1]]];
  const begins = (arc: Arc): boolean => !(arc & 1) !== (linkOf(graph, arc).data.reversedAt === id);
  return arcs
    .filter((arc) => !begins(arc))
    .flatMap((one) => arcs.filter(begins).map((other): [Arc, Arc] => [one, other]));
}

function namedPairs(
  graph: Graph,
  { id, arcs }: Point,
  ways: readonly (readonly string[])[],
  report: (at: number, message: string) => void,
): [Arc, Arc][] {
  return ways.flatMap((names, at): [Arc, Arc][] => {
    const [one, other] = names.map((name) => {
      const byLink = arcs.filter((arc) => linkOf(graph, arc).id === name);
      const found = byLink.length > 0 ? byLink : arcs.filter((arc) => endOf(graph, arc).id === name);
      if (found.length === 0) report(at, t`"${name}" is no link of "${id}", and no point next to it`);
      if (found.length > 1) report(at, t`"${name}" could be several links of "${id}"; give each an id`);
      return found.at(0);
    });
    if (one !== undefined && one === other) report(at, t`names the same link twice`);
    return one === undefined || other === undefined ? [] : [[one, other]];
  });
}
