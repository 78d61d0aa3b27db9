import { t } from '../base/language/language.js';
import type { Problems } from '../base/problems.js';
import type { Direction, Engine, Park, Siding, Track } from '../yard/parts.js';
import { bottlenecksOf } from './bottlenecks.js';
import type { Fan } from './fan.js';
import {
  CLEAR_M,
  END_M,
  ENGINE_M,
  endOf,
  linkOf,
  reversed,
  type Arc,
  type Graph,
  type Link,
} from './graph.js';
import { arcOf, headingOf, type Berth, type Heading, type Stand } from './layout.js';
import type { Terminus, TrackLayout, TrackPlace } from './layout.js';
import { LAYOUT_PATH } from './schema.js';
import { Search } from './search.js';

/** An engine stands this far clear of the switch of its dead end. */
const STAND_CLEAR_M = CLEAR_M + 2;
/** A dead end that is farther than this from an engine's work is no better than the depot. */
const FARTHEST_STAND_M = 2500;

export interface YardToPlace {
  readonly tracks: readonly Track[];
  readonly parks: Readonly<Record<Park, readonly Track[]>>;
  readonly engines: readonly Engine[];
  readonly directions: readonly Pick<Direction, 'id'>[];
  readonly sidings: readonly Pick<Siding, 'id'>[];
}

const both = (arc: Arc): Heading[] => [headingOf(arc, true), headingOf(arc, false)];

/** The arc that runs to a link's free end, if it has just one. */
export function arcToFreeEnd({ ends, index }: Link): Arc | undefined {
  const [isFromFree, isToFree] = ends.map(({ arcs }) => arcs.length === 1);
  return isFromFree === isToFree ? undefined : 2 * index + Number(isFromFree);
}

function sectionsOf(graph: Graph, { approach, paths }: Fan): TrackLayout['sections'] {
  const { points, links } = graph;
  const hump = points.length + links.length;
  const ofPoint = points.map(({ index }) => index);
  const ofLink = links.map(({ index }) => points.length + index);
  ofPoint[endOf(graph, approach).index] = hump;
  for (const path of paths.values())
    for (const arc of path.slice(0, -1)) ofLink[arc >> 1] = ofPoint[endOf(graph, arc).index] = hump;
  return { ofPoint, ofLink, hump };
}

/** Finds each track, engine, line and siding its place. Every track must have its link, and the fan reach its own. */
export function placeYard(
  graph: Graph,
  fan: Fan,
  yard: YardToPlace,
  about: Pick<TrackLayout, 'isGenerated' | 'credit'>,
  problems: Problems,
): TrackLayout {
  return new Placing(graph, fan, yard, about, problems).finish();
}

class Placing {
  private berths = 0;
  private readonly isKept: boolean[];
  private readonly layout: TrackLayout;
  private readonly tracks: TrackPlace[] = [];

  constructor(
    private readonly graph: Graph,
    fan: Fan,
    private readonly yard: YardToPlace,
    about: Pick<TrackLayout, 'isGenerated' | 'credit'>,
    private readonly problems: Problems,
  ) {
    this.isKept = graph.links.map(({ data }) => (data.track ?? data.stand ?? data.leadsTo) !== undefined);
    const lineNames = ['lines', ...yard.directions.map(({ id }) => id)];
    const isLine = (names: readonly string[]): boolean => names.some((name) => lineNames.includes(name));
    const leadingTo = (id: string, fitsToo: (names: readonly string[]) => boolean): Link[] => {
      const where = (fits: (names: readonly string[]) => boolean): Link[] =>
        graph.links.filter(({ data }) => data.leadsTo && fits(data.leadsTo));
      const own = where((names) => names.includes(id) || fitsToo(names));
      return own.length > 0 ? own : where(isLine);
    };
    const toAll = (names: readonly string[]): boolean => names.includes('lines');
    this.layout = {
      ...graph,
      ...about,
      fan,
      tracks: this.tracks,
      stands: [],
      lines: yard.directions.map(({ id }) => this.beyond(leadingTo(id, toAll), true)),
      sidings: yard.sidings.map(({ id }) => this.beyond(leadingTo(id, toAll), false)),
      anyLine: this.beyond(leadingTo('lines', isLine), true),
      depot: this.beyond(
        leadingTo('depot', () => false),
        false,
      ),
      crest: {
        from: this.berth([headingOf(reversed(fan.approach), true)]),
        to: this.berth([headingOf(fan.approach, false)]),
      },
      berths: 0,
      isKept: this.isKept,
      sections: sectionsOf(graph, fan),
      bottlenecks: [],
      bottleneckOf: [],
      found: new Map(),
    };
  }

  finish(): TrackLayout {
    const { yard, tracks, layout } = this;
    const links = new Map(this.graph.links.map((link) => [link.data.track, link]));
    for (const track of yard.tracks) {
      const link = links.get(track.id) as Link;
      tracks.push(this.trackPlace(link, this.arcToHead(track, link)));
    }
    const placed = { ...layout, stands: yard.engines.map((engine) => this.standOf(engine)) };
    return { ...placed, berths: this.berths, ...bottlenecksOf(placed, yard.tracks) };
  }

  private berth(headings: readonly Heading[]): Berth {
    return { index: this.berths++, headings };
  }

  /** A train goes on to a line only with its locomotive in front. */
  private beyond(links: readonly Link[], isLine: boolean): Terminus {
    const outward = (barred: 'in' | 'out'): Arc[] =>
      links.flatMap((link) => (link.data.only === barred ? [] : (arcToFreeEnd(link) ?? [])));
    return {
      from: this.berth(outward('out').map((arc) => headingOf(reversed(arc), true))),
      to: this.berth(outward('in').flatMap((arc) => (isLine ? headingOf(arc, true) : both(arc)))),
    };
  }

  private trackPlace(link: Link, arc: Arc): TrackPlace {
    const back = reversed(arc);
    return {
      link,
      arc,
      any: this.berth([...both(arc), ...both(back)]),
      withEngineAt: {
        head: this.berth([headingOf(arc, true), headingOf(back, false)]),
        tail: this.berth([headingOf(arc, false), headingOf(back, true)]),
      },
      outAt: { head: this.berth([headingOf(arc, true)]), tail: this.berth([headingOf(back, true)]) },
      inAt: { head: this.berth(both(back)), tail: this.berth(both(arc)) },
      setBack: this.berth([headingOf(back, false)]),
      pushedIn: this.berth([headingOf(arc, false), headingOf(back, false)]),
    };
  }

  private search(
    from: readonly Heading[],
    to: readonly Heading[],
    lengthM: number,
  ): ReturnType<Search['way']> {
    const query = { from: { index: 0, headings: from }, to: { index: 0, headings: to }, lengthM };
    return new Search(this.layout, { closed: [], through: [] }, query).way();
  }

  /** The head is where the first wagon stands: the one that is first over the crest, or first in from the lead. */
  private arcToHead(track: Track, link: Link): Arc {
    const { layout } = this;
    const listed = 2 * link.index;
    if (layout.isGenerated) return listed;
    if (track.park === 'sorting') return layout.fan.paths.get(track.id)?.at(-1) ?? listed;
    const either = [...both(listed), ...both(listed + 1)];
    const lengthM = Math.min(track.lengthCm / 100, link.lengthM - 2 * END_M) + ENGINE_M;
    if (track.park === 'departure') {
      const sorting = this.yard.parks.sorting.flatMap(({ index }) => this.tracks[index].outAt.head.headings);
      return arcOf(this.search(sorting, either, lengthM)?.last ?? 2 * listed);
    }
    const first = this.search(either, layout.crest.to.headings, lengthM)?.first ?? 2 * listed;
    return arcOf(first) ^ (first & 1);
  }

  private standOf(engine: Engine): Stand {
    const given = this.graph.links.find(({ data }) => data.stand === engine.id);
    const link = given ?? (this.layout.isGenerated ? undefined : this.nearestDeadEnd(engine));
    if (!link) return { ...this.layout.depot, link, middleM: 0 };
    this.isKept[link.index] = true;
    const free = arcToFreeEnd(link);
    const leastM = ENGINE_M + STAND_CLEAR_M * (free === undefined ? 2 : 1);
    if (link.lengthM < leastM)
      this.problems.add(
        [...LAYOUT_PATH, 'links', link.index],
        t`is too short for a stand, which takes ${leastM} m`,
      );
    const inM = STAND_CLEAR_M + ENGINE_M / 2;
    const arcs = [2 * link.index, 2 * link.index + 1];
    return {
      link,
      middleM: free === undefined ? link.lengthM / 2 : free & 1 ? link.lengthM - inM : inM,
      from: this.berth(arcs.map((arc) => headingOf(arc, true))),
      to: this.berth(arcs.flatMap(both)),
    };
  }

  /** The longer dead ends are left for reversing trains on. */
  private nearestDeadEnd({ duties }: Engine): Link | undefined {
    const { layout, yard } = this;
    const shortestTrackM = Math.min(...this.tracks.map(({ link }) => link.lengthM)) - 2 * END_M;
    const deadEnds = layout.links
      .filter(({ index, data }) => !this.isKept[index] && data.lead === undefined)
      .filter(({ lengthM }) => lengthM >= ENGINE_M + STAND_CLEAR_M && lengthM < shortestTrackM)
      .flatMap((link) => arcToFreeEnd(link) ?? [])
      .filter((arc) => layout.sections.ofPoint[endOf(layout, reversed(arc)).index] !== layout.sections.hump);
    const middle = yard.parks.sorting[yard.parks.sorting.length >> 1];
    const work = duties.includes('hump') ? layout.crest.from : this.tracks[middle.index].outAt.head;
    const way = this.search(work.headings, deadEnds.flatMap(both), ENGINE_M);
    return way && way.costM <= FARTHEST_STAND_M ? linkOf(layout, arcOf(way.last)) : undefined;
  }
}
