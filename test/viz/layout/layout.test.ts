import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { WIDTH } from '../../../viz/layout/grid.js';
import { layoutOf } from '../../../viz/layout/layout.js';
import { distance, lineThrough, pointAt, routeOf } from '../../../viz/layout/route.js';
import { intoReception, outOfSorting, overBypass, overHump } from '../../../viz/layout/routes.js';
import { smallYard } from '../yards.js';

test('metres count from the origin, each line at its own scale', () => {
  const route = routeOf([lineThrough(2, [0, 0], [100, 0])], [lineThrough(0.5, [100, 0], [100, 50])]);
  expect([route.startM, route.endM]).toEqual([-50, 100]);
  expect([-99, -10, 0, 20, 999].map((atM) => Object.values(pointAt(route, atM)))).toEqual([
    [0, 0],
    [80, 0],
    [100, 0],
    [100, 10],
    [100, 50],
  ]);
});

test("the fan parts at the scenario's switches, and reorders tracks only to keep from crossing", () => {
  const { yard } = smallYard();
  const switches = [
    { id: 'a', atM: 30, left: 'S2', right: 'b' },
    { id: 'b', atM: 170, left: 'S3', right: 'S1' },
  ];
  const sorting = { tracks: [{ count: 3, capacityWagons: 10 }] };
  const { tracks, grid } = layoutOf(
    compile(smallYard({ yard: { ...yard, sorting, hump: { switches } } })),
    640,
  );
  expect(grid.sorting.map(({ track }) => track.id)).toEqual(['S1', 'S3', 'S2']);
  const fans = tracks
    .filter(({ track }) => track.park === 'sorting')
    .map(({ entry }) => routeOf([], [entry]));
  const branchesAt = (atM) => new Set(fans.map((fan) => pointAt(fan, atM).y)).size;
  expect([30, 31, 170, 171].map(branchesAt)).toEqual([1, 2, 2, 3]);
});

const park = fc
  .record({
    count: fc.integer({ min: 1, max: 120 }),
    capacity: fc.constantFrom({ capacityWagons: 4 }, { capacityWagons: 185 }, { lengthM: 1050 }),
  })
  .map(({ count, capacity }) => ({ tracks: [{ count, ...capacity }] }));

test('any yard fits the screen, with its tracks apart and its routes unbroken', () => {
  fc.assert(
    fc.property(fc.record({ reception: park, sorting: park, departure: park }), (yard) => {
      const layout = layoutOf(compile(smallYard({ yard })), 640);
      const [reception, sorting, departure] = ['reception', 'sorting', 'departure'].map((name) =>
        layout.tracks.filter(({ track }) => track.park === name),
      );
      for (const ways of [[...reception, ...departure], sorting]) {
        expect(ways.slice(1).every(({ y }, i) => y - ways[i].y > layout.wagonHeight)).toBe(true);
      }
      const routes = [
        ...reception.map((way) => intoReception(layout.queue[0], way)),
        ...sorting.map((way, i) => overHump(layout, reception[i % reception.length], way).route),
        ...sorting.map((way, i) => outOfSorting(layout, way, departure[i % departure.length]).route),
        ...departure.map((way) => overBypass(layout, layout.approach, way)),
      ];
      const gaps = routes.flatMap(({ lines }) =>
        lines.slice(1).map((line, i) => distance(lines[i].points.at(-1), line.points[0])),
      );
      expect(Math.max(...gaps)).toBe(0);
      const points = routes.flatMap(({ lines }) => lines.flatMap((line) => line.points));
      expect(points.filter(({ x, y }) => !(x >= 0 && x <= WIDTH && y >= 0 && y <= 640))).toEqual([]);
    }),
    { seed: 4, numRuns: 30 },
  );
});
