import type { JSX } from 'preact';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import type { Link } from '../../../model/layout/graph.js';
import type { Park } from '../../../model/yard/parts.js';
import type { TrackWay } from '../../layout/layout.js';
import { isNetwork, type Network } from '../../layout/network.js';
import { pointAt, routeOf, type Point } from '../../layout/route.js';
import { receptionName } from '../../text/format.js';
import { run } from '../store/session.js';
import { apart, Label, type Viewed } from './label.js';
import { drawn } from './state.js';
import { Name, sortingCells, trainCells } from './track-labels.js';

const ROW_PX = { width: 130, height: 11 };
const NAME_PX = { width: 30, height: 8 };
const LEAST_WAGON_PX = 6.5;
const END_PX = { width: 70, height: 30 };
const SCALE_BAR_PX = 140;

const middleOf = ({ body }: TrackWay): Point => pointAt(routeOf([], [body]), body.lengthM / 2);

/** The leftmost part of a track that is in sight. */
function labelPlace({ body }: TrackWay, { view }: Viewed): Point {
  const route = routeOf([], [body]);
  const places = Array.from({ length: 20 }, (_, at) => pointAt(route, (at * body.lengthM) / 20));
  return places.sort((a, b) => a.x - b.x).find(({ x }) => view.x(x) >= 0) ?? places[0];
}

/** Where the layout leads on to lines, sidings and depots. */
function waysOut({ graph, links }: Network): { name: string; point: Point }[] {
  const wordFor = (id: string): string =>
    id === 'lines' ? t`Line ## way out` : id === 'depot' ? t`Depot ## of locomotives` : shownName(id);
  // A line's name comes before a depot's, where there is room for one only.
  const isDepot = ({ data }: Link): number => Number(data.leadsTo?.every((id) => id === 'depot') ?? 0);
  return graph.links
    .toSorted((a, b) => isDepot(a) - isDepot(b))
    .flatMap(({ data, ends, index }) => {
      const point = links[index]?.points.at(ends[0].arcs.length === 1 ? 0 : -1);
      const names = data.leadsTo?.filter((id, _, all) => id !== 'depot' || all.length === 1);
      return names && point ? { name: names.map(wordFor).join(', '), point } : [];
    });
}

function ScaleBar({ pxPerM }: { pxPerM: number }): JSX.Element {
  const mostM = SCALE_BAR_PX / pxPerM;
  const power = 10 ** Math.floor(Math.log10(mostM));
  const lengthM = power * ([5, 2, 1].find((step) => step * power <= mostM) ?? 1);
  return (
    <aside class="scale-bar quiet" style={{ width: `${lengthM * pxPerM}px` }}>
      {t`${lengthM} m`}
    </aside>
  );
}

/** The lettering of a straightened schematic or a plan. Tracks are named where there is room between them. */
export function NetworkLabels({ view }: Viewed): JSX.Element | undefined {
  const { layout } = drawn.value;
  if (!isNetwork(layout)) return undefined;
  const parks: [Park, string][] = [
    ['reception', receptionName(run.value.model)],
    ['sorting', t`Sorting park`],
    ['departure', t`Departure park`],
  ];
  const topOf = (park: Park): Point =>
    layout.tracks
      .filter(({ track }) => track.park === park)
      .map(middleOf)
      .sort((a, b) => a.y - b.y)[0];
  const wagonPx = view.tall(layout.wagonHeight);
  const isRoomy = layout.form === 'straight' || wagonPx >= ROW_PX.height / 1.6;
  const rows = isRoomy ? layout.tracks.map((way) => ({ way, point: labelPlace(way, { view }) })) : [];
  // Where there is no room above a track, it gets only its name, written on the line.
  const isBrief = layout.form === 'straight' && wagonPx < LEAST_WAGON_PX;
  const isOnLine = isBrief || layout.form === 'plan';
  const upPx = isOnLine ? 0 : Math.min(13, wagonPx / 2) + 5;
  return (
    <>
      {parks
        .filter(([park]) => topOf(park))
        .map(([park, name]) => (
          <Label view={view} {...topOf(park)} upPx={upPx + 16} kind="heading centred backed">
            {name}
          </Label>
        ))}
      <Label view={view} {...layout.crest} upPx={22} kind="heading centred backed">
        {t`Hump`}
      </Label>
      {apart(waysOut(layout), ({ point }) => point, view, END_PX).map(({ name, point }) => (
        <Label
          view={view}
          {...point}
          upPx={9}
          kind={view.x(point.x) > view.fit.size.width / 2 ? 'note before quiet' : 'note quiet'}
        >
          {name}
        </Label>
      ))}
      {apart(rows, ({ point }) => point, view, isBrief ? NAME_PX : ROW_PX).map(
        ({ way: { track }, point }) => (
          <Label
            view={view}
            {...point}
            upPx={upPx}
            kind={`row loose${isOnLine ? ' backed' : ''}${isBrief ? ' before' : ''}`}
          >
            <Name track={track} />
            {!isBrief && (track.park === 'sorting' ? sortingCells(track, false) : trainCells(track))}
          </Label>
        ),
      )}
      {layout.pxPerM && <ScaleBar pxPerM={layout.pxPerM * view.fit.scaleX * view.zoom} />}
    </>
  );
}
