import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '../../../viz/layout/route.js';
import { pictureAt, poseAt } from '../../../viz/timeline/picture.js';
import { wagonAt } from '../../../viz/timeline/vehicle.js';
import { randomFullYard } from '../../support/random-yard.js';
import { anyYard, eventsOf, runOf, smallYard } from '../yards.js';
import { jumpsOf } from './jumps.js';
import { isRearranged, nameOf, worksOf } from '../../support/events.js';

const YARDS = fc.sample(anyYard, { seed: 2, numRuns: 60 });
const RUNS = ['norms', 'physics'].flatMap((hump) => YARDS.map((yard) => runOf(yard, hump)));
const FULL_RUNS = fc
  .sample(randomFullYard, { seed: 5, numRuns: 150 })
  .map(({ scenario }, at) => runOf(scenario, at % 3 === 0 ? 'physics' : 'norms'));
const LONG_AFTER_S = 1e6;
const wagonsAt = (run, atS) => pictureAt(run.vehicles, atS).filter(({ vehicle }) => vehicle.kind === 'wagon');

test('the random yards do hold the awkward moves', () => {
  const events = YARDS.flatMap((yard) => eventsOf(yard));
  const count = (kind, holds) => worksOf(events, kind).filter(holds).length;
  expect(count('humping', ({ operation }) => !operation.train)).toBeGreaterThan(10);
  expect(count('pulling', ({ operation }) => operation.takes.length > 1)).toBeGreaterThan(10);
  expect(count('receiving', ({ operation }) => operation.train.direction)).toBeGreaterThan(10);
  expect(count('receiving', ({ atS, dueS }) => atS === dueS)).toBeGreaterThan(10);
  expect(count('receiving', ({ atS, operation }) => atS > operation.train.arrivalS)).toBeGreaterThan(10);
});

test('under physics they hold strays, barred cuts, fouling, gaps, and pulls of cuts that still roll', () => {
  const events = YARDS.map((yard) => eventsOf(yard, 'physics'));
  const rollings = worksOf(events.flat(), 'humping').flatMap((work) => work.rollings);
  const runs = rollings.flatMap(({ descent }) => descent.runs);
  const incidents = rollings.flatMap(({ descent }) => descent.incidents);
  const hastyPulls = events.flatMap((own) => {
    const restS = new Map();
    return own.filter((event) => {
      if (event.type !== 'began') return false;
      for (const { startS, descent } of event.work.rollings ?? [])
        for (const { cut, path } of descent.runs)
          for (const wagon of cut.wagons) restS.set(wagon, startS + path.at(-2));
      return (
        nameOf(event) === 'began pulling' &&
        event.work.train.wagons.some((wagon) => restS.get(wagon) > event.atS)
      );
    });
  });
  for (const cases of [
    runs.filter(({ cut, track }) => track !== cut.route.track),
    runs.filter(({ cut }) => cut.byEngine),
    incidents.filter(({ kind }) => kind === 'fouling'),
    rollings.filter(({ descent }) => descent.gapsM > 10),
    rollings.filter(({ closedUp }) => closedUp.length > 0),
    hastyPulls,
  ])
    expect(cases.length).toBeGreaterThan(2);
});

test('the full yards hold siding trips, finishing, brake tests, set-aside and barrier wagons', () => {
  const events = FULL_RUNS.flatMap((run) => run.events);
  const pulls = worksOf(events, 'pulling');
  for (const cases of [
    ...['delivering', 'collecting', 'finishing', 'test'].map((kind) => worksOf(events, kind)),
    pulls.filter(({ operation }) => operation.takes.some(({ leave }) => leave)),
    pulls.filter(isRearranged),
  ])
    expect(cases.length).toBeGreaterThan(2);
});

test('a wagon has its new block from the end of its loading', () => {
  const loadings = FULL_RUNS.flatMap((run) =>
    worksOf(run.events, 'loading')
      .filter(({ atS }) => atS > 0)
      .map((event) => ({ run, event })),
  );
  expect(loadings.length).toBeGreaterThan(2);
  for (const { run, event } of loadings) {
    const vehicle = run.vehicles[event.handles[0].wagons[0].index];
    expect([event.dueS - 1, LONG_AFTER_S].map((atS) => wagonAt(vehicle, atS).block.id)).toEqual([
      'works',
      'B',
    ]);
  }
});

test('a wagon passes through each park in turn, and stands in order', () => {
  const run = runOf(smallYard());
  const { grid } = run.layout;
  const [coming, received, sorted, formed, gone] = [50, 80, 95, 120, 140].map((min) =>
    wagonsAt(run, min * 60),
  );
  const heights = (poses) => poses.map(({ y }) => y);
  const [first, second] = grid.sorting.map(({ y }) => y);

  expect(coming).toEqual([]);
  expect(heights(received)).toEqual(Array(4).fill(grid.reception[0]));
  expect(received.map(({ x }) => x)).toEqual(received.map(({ x }) => x).sort((a, b) => b - a));
  expect(heights(sorted)).toEqual([first, first, second, second]);
  expect(sorted[0].x + sorted[0].lengthPx / 2).toBeCloseTo(
    run.layout.tracks[sorted[0].track.index].body.points[1].x,
  );
  expect(sorted[0].x - sorted[1].x).toBeCloseTo(sorted[0].lengthPx);
  expect(heights(formed)).toEqual(Array(4).fill(grid.departure[0]));
  expect(gone).toEqual([]);
});

test('nothing jumps: each leg takes time, and begins where the last one ended', () => {
  expect(jumpsOf([...RUNS, ...FULL_RUNS])).toEqual([]);
});

test('wagons come into sight only on the approach, and go out of it only at the exit', () => {
  for (const { vehicles, layout } of [...RUNS.slice(0, 10), ...RUNS.slice(-5)]) {
    const portals = [
      ...[layout.approach, ...layout.queue].map(({ body }) => body.points[0]),
      layout.exit.points[1],
    ];
    for (const vehicle of vehicles.filter(({ kind }) => kind === 'wagon')) {
      let before = poseAt(vehicle, -1000);
      for (let atS = -1000; atS < 30_000; atS += 2) {
        const now = poseAt(vehicle, atS);
        if (!before !== !now) {
          expect(Math.min(...portals.map((portal) => distance(portal, now ?? before)))).toBeLessThan(25);
        }
        before = now;
      }
    }
  }
});

test('once all moves are over, wagons stand where the simulation left them, and none on another', () => {
  for (const run of RUNS) {
    const poses = wagonsAt(run, LONG_AFTER_S).filter(({ track }) => track);
    for (const pose of poses) {
      const { departureMin, pullEndMin, departureTrack } = run.result.wagons[pose.vehicle.wagon.index];
      expect(departureMin).toBeUndefined();
      if (pullEndMin !== undefined) expect(pose.track.id).toBe(departureTrack);
      expect(pose.y).toBeCloseTo(run.layout.tracks[pose.track.index].y);
      const touching = poses.filter(
        (other) =>
          other.track === pose.track && distance(pose, other) < 0.49 * (pose.lengthPx + other.lengthPx),
      );
      expect(touching).toHaveLength(1);
    }
    const unreceived = run.status.atSignal(LONG_AFTER_S).flatMap((train) => train.wagons);
    expect(poses.length + unreceived.length).toBe(run.result.figures.wagonsLeft);
  }
});
