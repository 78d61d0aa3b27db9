import type { Layout, SignalLane } from './layout.js';
import { pointAt, routeOf, type Point } from './route.js';

const DASH = 6;

type Polyline = readonly Point[];

/** The queue's lanes are no real tracks, so they are dashed. */
function dashes({ body, y }: SignalLane): Polyline[] {
  const [from, to] = body.points;
  return Array.from({ length: Math.ceil((from.x - to.x) / (2 * DASH)) }, (_, at) =>
    [0, DASH].map((px) => ({ x: to.x + 2 * DASH * at + px, y })),
  );
}

function retarderLines({ tracks, retarders }: Layout): Polyline[] {
  return tracks
    .filter(({ track }) => track.park === 'sorting')
    .flatMap(({ entry }) =>
      retarders.map(({ atM, endM }) =>
        [atM, ...entry.marksM.filter((markM) => markM > atM && markM < endM), endM].map((markM) =>
          pointAt(routeOf([], [entry]), markM),
        ),
      ),
    );
}

/** Every line of the diagram, in the order of drawing: connections, running lines and retarders. */
export function railsOf(layout: Layout): { kind: 'rail' | 'track' | 'retarder'; lines: Polyline[] }[] {
  const { tracks, approach, queue, receptionRoad, departureRoad, humpLead, pullLead, sidings } = layout;
  const connections = [
    ...[...tracks, receptionRoad, departureRoad].flatMap(({ entry, body, exit }) => [entry, body, exit]),
    ...[approach, ...queue].map((lane) => lane.exit),
    ...Object.values(layout.spurs),
    layout.trimmingSpur,
    ...sidings.flatMap(({ entry, runRound, toReception }) => [entry, runRound, ...toReception]),
  ];
  const running = [
    ...[approach.body, humpLead, pullLead, layout.bypass, layout.exit],
    ...sidings.map(({ body }) => body),
    ...tracks.map(({ useful }) => useful),
  ];
  return [
    { kind: 'rail', lines: [...queue.flatMap(dashes), ...connections.map(({ points }) => points)] },
    { kind: 'track', lines: running.map(({ points }) => points) },
    { kind: 'retarder', lines: retarderLines(layout) },
  ];
}
