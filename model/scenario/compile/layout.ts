import { t } from '../../base/language/language.js';
import { fanOf, fanSwitches, type Fan } from '../../layout/fan.js';
import { generatedLayout } from '../../layout/generated.js';
import { END_M, graphOf, type Graph } from '../../layout/graph.js';
import type { TrackLayout } from '../../layout/layout.js';
import { arcToFreeEnd, placeYard } from '../../layout/places.js';
import { LAYOUT_PATH, type LayoutData } from '../../layout/schema.js';
import type { SwitchData } from '../../rolling/generated-hump.js';
import { TRACK_LEAD_M, type HumpGeometry } from '../../rolling/geometry.js';
import { totalLengthCm } from '../../yard/consist.js';
import { UNLIMITED, type Track, type Wagon } from '../../yard/parts.js';
import { setsOff, type YardModel } from '../model.js';
import type { Assets } from './assets.js';
import { Directory, type Compilation, type Draft } from './compilation.js';
import { checkWays } from './layout-ways.js';

/** A generated track that is given in wagons has at least this for each. */
const WAGON_M = 15;

/** A layout that the scenario gives, and that fits its tracks. */
export interface GivenLayout {
  readonly graph: Graph;
  readonly fan: Fan;
  readonly switches: SwitchData[];
}

const linkPath = (index: number, key: string): (string | number)[] => [...LAYOUT_PATH, 'links', index, key];

function checkNames({ problems }: Compilation, assets: Assets, { links, points }: Graph): void {
  const engines = new Directory(t`engine ## there is no`, assets.engines, problems);
  const beyond = [{ id: 'lines' }, { id: 'depot' }, ...assets.directions.items, ...assets.sidings.items];
  const places = new Directory(t`direction or siding`, beyond, problems);
  const placed = new Set<string>();
  for (const link of links) {
    const { data, index } = link;
    for (const [key, directory] of [['track', assets.tracks] as const, ['stand', engines] as const]) {
      const id = directory.find(data[key], linkPath(index, key))?.id;
      if (id !== undefined && placed.has(id))
        problems.add(linkPath(index, key), t`"${id}" has another link too`);
      if (id !== undefined) placed.add(id);
    }
    if ([data.track, data.stand, data.leadsTo].filter((role) => role !== undefined).length > 1)
      problems.add([...LAYOUT_PATH, 'links', index], t`can have only one of track, stand and leadsTo`);
    for (const id of data.leadsTo ?? []) places.find(id, linkPath(index, 'leadsTo'));
    const free = link.ends.find(({ arcs }) => arcs.length === 1);
    if (data.track && free)
      problems.add(
        [...LAYOUT_PATH, 'links', index],
        t`is track ${data.track}, which must be open at both ends, but no other link touches "${free.id}"`,
      );
    if (data.leadsTo && arcToFreeEnd(link) === undefined)
      problems.add(linkPath(index, 'leadsTo'), t`needs one end at which no other link goes on`);
  }
  const missing = assets.tracks.items.filter(({ id }) => !placed.has(id)).map(({ id }) => id);
  if (missing.length > 0)
    problems.add([...LAYOUT_PATH, 'links'], t`has no link for track ${missing.join(', ')}`);
  if (!links.some(({ data }) => data.leadsTo))
    problems.add(
      [...LAYOUT_PATH, 'links'],
      t`has no way in or out; give the last link of each line leadsTo: lines`,
    );
  const lines = links.filter(({ data }) => data.leadsTo?.some((id) => id !== 'depot'));
  for (const way of ['in', 'out'])
    if (lines.length > 0 && lines.every(({ data }) => data.only === way))
      problems.add(
        linkPath(lines[0].index, 'only'),
        t`is "${way}" on every line, but trains must both come and go`,
      );
  const taken = new Set(
    [...beyond, ...assets.tracks.items, ...assets.engines, assets.hump].map(({ id }) => id),
  );
  for (const { id, arcs, isSwitch } of points) {
    if (isSwitch && taken.has(id))
      problems.add(
        [...LAYOUT_PATH, 'links', arcs[0] >> 1],
        t`switch "${id}" needs a name of its own, such as sw${id}`,
      );
  }
}

/** A track holds no more than its link has room for. */
function limitTracks({ problems }: Compilation, assets: Assets, { links }: Graph): void {
  for (const { data, lengthM, index } of links) {
    const track: Draft<Track> | undefined = assets.tracks.items.find(({ id }) => id === data.track);
    const roomM = Math.floor(lengthM - 2 * END_M);
    if (!track) continue;
    if (roomM < WAGON_M || (track.lengthCm < UNLIMITED && track.lengthCm > 100 * roomM)) {
      const needsM = Math.ceil((track.lengthCm < UNLIMITED ? track.lengthCm / 100 : WAGON_M) + 2 * END_M);
      const message = t`is ${Math.floor(lengthM)} m long, but track ${track.id} needs ${needsM} m: its useful length, and ${END_M} m at each end to keep an engine clear of the switch`;
      problems.add([...LAYOUT_PATH, 'links', index], message);
    } else track.lengthCm = Math.min(track.lengthCm, 100 * roomM);
  }
}

/** Comes before the trains, which have to fit its tracks, and before the hump, which takes its switches from it. */
export function readLayout(compilation: Compilation, assets: Assets): GivenLayout | undefined {
  const { scenario, problems } = compilation;
  const data = scenario.yard.layout;
  if (typeof data !== 'object') return undefined;
  const before = problems.count;
  if (scenario.yard.hump.switches)
    problems.add(['yard', 'hump', 'switches'], t`cannot be given with a layout, from which they are taken`);
  const graph = graphOf(data, assets.closuresOf, problems);
  checkNames(compilation, assets, graph);
  limitTracks(compilation, assets, graph);
  const crest = graph.points.find(({ id }) => id === data.crest);
  if (crest?.arcs.length !== 2)
    problems.add([...LAYOUT_PATH, 'crest'], t`"${data.crest}" must be a point between just two links`);
  if (!crest || problems.count > before) return undefined;
  const sorting = assets.parks.sorting.map(({ id }) => id);
  const fan = fanOf(graph, crest, new Set(sorting));
  const unreached = sorting.filter((id) => !fan.paths.has(id));
  if (unreached.length === 0) return { graph, fan, switches: fanSwitches(graph, fan) };
  problems.add([...LAYOUT_PATH, 'crest'], t`no cut can roll from it to track ${unreached.join(', ')}`);
  return undefined;
}

interface Stock extends Pick<YardModel, 'trains' | 'repairLot'> {
  readonly wagons: readonly Wagon[];
  /** What stands on tracks at the start. */
  readonly standing: ReadonlyMap<Track, readonly Wagon[]>;
}

/** Long enough for whatever the track's own limits let on to it. */
function generatedData(
  assets: Assets,
  geometry: HumpGeometry,
  { wagons, standing, trains }: Stock,
): LayoutData {
  const longest = wagons
    .filter(({ lengthCm }) => lengthCm > 100 * WAGON_M)
    .sort((a, b) => b.lengthCm - a.lengthCm);
  const usefulM = (track: Track): number => {
    const long = longest.slice(0, track.capacityWagons);
    const fullCm = totalLengthCm(long) + 100 * WAGON_M * (track.capacityWagons - long.length);
    return Math.ceil(
      Math.max(Math.min(track.lengthCm, fullCm), totalLengthCm(standing.get(track) ?? [])) / 100,
    );
  };
  const { parks, engines, sidings } = assets;
  const fanM = geometry.tracksFromM + TRACK_LEAD_M;
  const attaches = trains.some(({ exchange }) => exchange?.attach.length);
  return generatedLayout({ parks, engines, sidings: sidings.items, geometry, fanM, usefulM, attaches });
}

/** Undefined for a scenario without a layout, or with faults that make one pointless. */
export function compileLayout(
  compilation: Compilation,
  assets: Assets,
  given: GivenLayout | undefined,
  geometry: HumpGeometry,
  stock: Stock,
): TrackLayout | undefined {
  const { scenario, problems } = compilation;
  const data = scenario.yard.layout;
  const { parks, engines } = assets;
  const [tracks, directions, sidings] = [assets.tracks.items, assets.directions.items, assets.sidings.items];
  const yard = { tracks, parks, engines, directions, sidings };
  if (data === 'generated' && geometry.routes.size === parks.sorting.length) {
    const made = generatedData(assets, geometry, stock);
    const graph = graphOf(made, assets.closuresOf, problems);
    const [crest] = graph.points.filter(({ id }) => id === made.crest);
    const fan = fanOf(graph, crest, new Set(parks.sorting.map(({ id }) => id)));
    if (fan.paths.size < parks.sorting.length) return undefined;
    return placeYard(graph, fan, yard, { isGenerated: true, credit: undefined }, problems);
  }
  if (!given || typeof data !== 'object') return undefined;
  const layout = placeYard(
    given.graph,
    given.fan,
    yard,
    { isGenerated: false, credit: data.credit },
    problems,
  );
  for (const [track, wagons] of stock.standing) {
    const { link } = layout.tracks[track.index];
    const [lengthM, roomM] = [totalLengthCm(wagons) / 100, Math.floor(link.lengthM - 2 * END_M)];
    if (lengthM > roomM) {
      const message = t`has room for ${roomM} m of wagons, but ${Math.ceil(lengthM)} m stand on track ${track.id} at the start`;
      problems.add([...LAYOUT_PATH, 'links', link.index], message);
    }
  }
  checkWays(layout, { ...yard, setsOff: setsOff(stock, stock.trains) }, problems);
  return layout;
}
