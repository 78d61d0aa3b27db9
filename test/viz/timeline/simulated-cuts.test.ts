import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { pushPath } from '../../../viz/timeline/path.js';
import { poseAt } from '../../../viz/timeline/picture.js';
import { frontMetres } from '../../../viz/timeline/vehicle.js';
import { anyYard, eventsOf, runOf, smallYard } from '../yards.js';
import { worksOf } from '../../support/events.js';

const rollingsOf = (scenario) =>
  worksOf(eventsOf(scenario, 'physics'), 'humping').flatMap((work) => work.rollings);

test('on tracks of a given length, cuts are drawn where the simulation has them, gaps and all', async () => {
  const { scenario } = await readScenario('large-hump');
  const shift = { ...scenario, horizonHours: 4 };
  const { vehicles } = runOf(shift, 'physics');
  const [{ startS, descent }] = rollingsOf(shift);
  const rolled = descent.runs.filter(({ track }) => !descent.closings.some((each) => each.track === track));
  expect(rolled.filter(({ couplingMps }) => couplingMps === undefined).length).toBeGreaterThan(0);
  for (const { cut, path } of rolled) {
    for (let at = 0; at < path.length; at += 2)
      expect(frontMetres(vehicles[cut.wagons[0].index], startS + path[at])).toBeCloseTo(path[at + 1], 0);
    // A few dozen points, where the simulation takes thousands of steps.
    expect(path.length / 2).toBeLessThan(150);
  }
});

test('the train stands until the engine is done, and is pushed evenly before and after', () => {
  const run = (offsetM, atS) => ({ cut: { offsetM, lengthM: 20 }, path: [atS, 0] });
  const descent = { runs: [run(0, 0), run(20, 70)], closings: [{ atS: 64 }], durationS: 80 };
  expect(pushPath(descent, 2, 100).map(({ startS, atM }) => [startS, atM])).toEqual([
    [100, 0],
    [104, 8],
    [164, 8],
    [170, 20],
    [180, 40],
  ]);
});

test('an engine sets a barred cut on its track, while the rest of the train waits', () => {
  const scenario = smallYard();
  scenario.wagons[0].humping = 'barred';
  const { vehicles } = runOf(scenario, 'physics');
  const [{ startS, descent }] = rollingsOf(scenario);
  const [barred, next] = vehicles;
  const engine = vehicles.find(({ kind }) => kind === 'trimmer');
  const doneS = startS + descent.closings[0].atS;
  expect(frontMetres(next, doneS)).toBeCloseTo(frontMetres(next, startS + 1));
  expect(frontMetres(barred, doneS)).toBeGreaterThan(250);
  expect(frontMetres(engine, doneS)).toBeCloseTo(frontMetres(barred, doneS) - barred.lengthM);
  expect(frontMetres(engine, doneS + 60)).toBe(frontMetres(engine, 0));
});

test('a barred cut is drawn at a shunting pace, and ahead of the cuts that follow it', () => {
  const scenario = smallYard();
  scenario.wagons[0].humping = 'barred';
  scenario.norms = { ...scenario.norms, setByEngineMin: 1.5 };
  const { vehicles } = runOf(scenario, 'physics');
  const [{ startS, descent }] = rollingsOf(scenario);
  const [{ path, track }] = descent.runs;
  expect(path[3] / path[2]).toBeGreaterThan(4);
  const next = vehicles[descent.runs.findLast((run) => run.track === track).cut.wagons[0].index];
  const [barred] = vehicles;
  for (let atS = startS; atS < startS + 400; atS += 5) {
    expect((frontMetres(barred, atS + 5) - frontMetres(barred, atS)) / 5).toBeLessThan(3.3);
    expect(frontMetres(next, atS)).toBeLessThan(frontMetres(barred, atS) - barred.lengthM + 0.1);
  }
});

test('a stray is seen on the wrong track, and then on its own', () => {
  let strays = 0;
  for (const yard of fc.sample(anyYard, { seed: 2, numRuns: 15 })) {
    const { vehicles } = runOf(yard, 'physics');
    for (const { cut, track } of rollingsOf(yard).flatMap(({ descent }) => descent.runs)) {
      if (track === cut.route.track) continue;
      strays++;
      const vehicle = vehicles[cut.wagons[0].index];
      const seenOn = vehicle.legs.map(({ startS }) => poseAt(vehicle, startS)?.track?.id);
      expect(seenOn).toContain(track.id);
      expect(seenOn.slice(seenOn.indexOf(track.id))).toContain(cut.route.track.id);
    }
  }
  expect(strays).toBeGreaterThan(0);
});
