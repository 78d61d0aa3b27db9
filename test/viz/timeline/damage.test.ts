import fc from 'fast-check';
import { expect, test } from 'vitest';
import { X } from '../../../viz/layout/grid.js';
import { distance } from '../../../viz/layout/route.js';
import { pictureAt } from '../../../viz/timeline/picture.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { runOf, smallYard } from '../yards.js';
import { jumpsOf } from './jumps.js';
import { worksOf } from '../../support/events.js';

const RUNS = fc
  .sample(randomDamagedYard, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) })
  .map(({ scenario }, at) => runOf(scenario, at % 2 === 0 ? 'physics' : 'norms'));
const LONG_AFTER_S = 1e6;
const wagonsAt = (run, atS) => pictureAt(run.vehicles, atS).filter(({ wagon }) => wagon);

test('the damaged yards hold losses of every kind, diversions and flat shunting', () => {
  const events = RUNS.flatMap((run) => run.events);
  const losses = events.filter(({ type }) => type === 'lost');
  for (const cases of [
    losses.filter(({ track }) => track.park === 'sorting'),
    losses.filter(({ remainder }) => remainder),
    losses.filter(({ track, remainder }) => track.park !== 'sorting' && !remainder),
    events.filter(({ type }) => type === 'diverted'),
    RUNS.filter((run) => run.result.hump && worksOf(run.events, 'humping').some(({ rollings }) => !rollings)),
  ])
    expect(cases.length).toBeGreaterThan(2);
});

test('nothing jumps in a damaged yard', () => {
  expect(jumpsOf(RUNS)).toEqual([]);
});

test('the lost and the diverted are gone, and the rest stand clear of each other', () => {
  for (const run of RUNS) {
    const poses = wagonsAt(run, LONG_AFTER_S);
    const shown = new Set(poses.map(({ wagon }) => wagon.index));
    const gone = run.events.flatMap((event) =>
      event.type === 'lost' ? event.wagons : event.type === 'diverted' ? event.train.wagons : [],
    );
    expect(gone.filter(({ index }) => shown.has(index))).toEqual([]);
    const waiting = run.status.atSignal(LONG_AFTER_S).flatMap((train) => train.wagons);
    const left = run.events.at(-1).present.filter((wagon) => !waiting.includes(wagon));
    expect(left.filter(({ index }) => !shown.has(index))).toEqual([]);
    // A wagon that reaches into the fan is drawn to two scales.
    const standing = poses.filter(
      ({ track, x }) => track && (track.park !== 'sorting' || x > X.sortingStart + 10),
    );
    const overlaps = standing.filter((a) =>
      standing.some(
        (b) => a !== b && a.track === b.track && distance(a, b) < 0.49 * (a.lengthPx + b.lengthPx),
      ),
    );
    expect(overlaps.map(({ wagon }) => wagon.id)).toEqual([]);
  }
});

test.each(['norms', 'physics'])('by %s, an alert holds the second cut on the hump', (hump) => {
  const run = runOf(smallYard({ alerts: [{ start: '01:31', end: '02:01' }] }), hump);
  const parks = (min) => wagonsAt(run, min * 60).map(({ track }) => track.park);
  expect(parks(119).slice(2)).toEqual(['reception', 'reception']);
  expect(parks(124)).toEqual(Array(4).fill('sorting'));
});

test('an inspection that an alert stops is shown until it really ends', () => {
  const { status, model } = runOf(smallYard({ alerts: [{ start: '01:10', end: '01:40' }] }));
  expect(status.on(model.tracks[0], 114 * 60).activity).toBe('inspection');
  expect(status.on(model.tracks[0], 115 * 60).activity).toBe('approach');
});
