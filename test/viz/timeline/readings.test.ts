import { sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { matchesOf } from '../../../viz/app/yard/matches.js';
import { latest } from '../../../viz/base/steps.js';
import { RISK_STEP_S, RiskRates } from '../../../viz/timeline/risk-rates.js';
import { speedCurve } from '../../../viz/timeline/speed-curve.js';
import { storyOf } from '../../../viz/timeline/story.js';
import { Troubles } from '../../../viz/timeline/troubles.js';
import { frontMetres } from '../../../viz/timeline/vehicle.js';
import { runOf, smallYard } from '../yards.js';

const seconds = (from, to, step = 1) =>
  Array.from({ length: (to - from) / step }, (_, at) => from + at * step);

test.each(['norms', 'physics'])('by %s, a switch lies for the cut that is on it', (hump) => {
  const { model, vehicles, gear } = runOf(smallYard(), hump);
  const lies = [0, 2].map((first) => {
    const [turn] = model.geometry.routes.get(model.parks.sorting[first / 2]).turns;
    const onItS = seconds(5400, 5800).find((atS) => frontMetres(vehicles[first], atS) >= turn.atM);
    expect(gear.lie(turn.index, onItS)).toBe(turn.side === 'left' ? 0 : 1);
    return turn.side;
  });
  expect(new Set(lies).size).toBe(2);
});

test('a retarder shows a step as it closes on a cut that is drawn in it', () => {
  const { vehicles, gear } = runOf(smallYard(), 'physics');
  const closings = new Map();
  for (const atS of seconds(5400, 5800, 0.25))
    for (const { grip, track } of gear.grips(atS))
      if (!closings.has(grip)) closings.set(grip, { atS, track });
  expect(closings.size).toBeGreaterThan(0);
  for (const [{ retarder }, { atS, track }] of closings) {
    const first = vehicles.find(({ legs }) => latest(legs, atS)?.track === track);
    expect(Math.abs(frontMetres(first, atS) - retarder.atM)).toBeLessThan(3);
  }
});

test('the speed curve of a steady acceleration is the square root of its distance', () => {
  const path = seconds(0, 22, 2).flatMap((s) => [s, 0.15 * s * s]);
  const curve = speedCurve({ run: { path, couplingMps: 6 }, zeroS: 100, startS: 100, endS: 120 }, 112);
  expect(curve.at(-1).atM).toBeCloseTo(21.6);
  for (const { atM, speedMps } of curve.slice(2)) expect(speedMps).toBeCloseTo(Math.sqrt(0.6 * atM), 0);
  expect(curve.at(-1).speedMps).toBeCloseTo(3.6);
});

test("the overlay's rates add up to the run's exposure, and are nothing before a wagon comes", () => {
  const { model, events, result } = runOf(smallYard());
  const rates = new RiskRates(model, events);
  const perHour = seconds(0, model.horizonS, RISK_STEP_S).map((atS) => rates.perHour(model.wagons[0], atS));
  expect((sum(perHour) * RISK_STEP_S) / 3600 / result.figures.riskExposure).toBeCloseTo(1, 3);
  expect(perHour.slice(0, 6)).toEqual(Array(6).fill(0));
  expect(rates.peakPerHour).toBe(Math.max(...perHour));
});

test('damage waits for a crew, and its repair lasts longer by an alert', () => {
  const strikes = ['R1', 'D1'].map((asset) => ({ asset, at: '00:10', repairHours: 1 }));
  const { events } = runOf(
    smallYard({ damage: { repairCrews: 1, events: strikes }, alerts: [{ start: '00:20', end: '00:40' }] }),
  );
  const troubles = new Troubles(events);
  const at = (min) => troubles.at(60 * min).map(({ stage, progress }) => `${stage} ${progress}`);
  expect([5, 50, 120, 150].map((min) => at(min).sort())).toEqual([
    [],
    ['repair 0.5', 'waiting 0'],
    ['repair 0.5'],
    [],
  ]);
  expect([19, 20, 40].map((min) => troubles.alertAt(60 * min) !== undefined)).toEqual([false, true, false]);
});

test('a repair that an alert holds up past the end of the run is not shown as done', () => {
  const damage = { events: [{ asset: 'R1', at: '00:00', repairHours: 1 }] };
  const { events } = runOf(
    smallYard({ horizonHours: 2, damage, alerts: [{ start: '00:30', end: '03:30' }] }),
  );
  expect(new Troubles(events).at(7200)).toMatchObject([{ stage: 'repair', progress: 0.5 }]);
});

test('a wagon that may not roll is not said to be humped', () => {
  const scenario = smallYard();
  scenario.wagons[2].humping = 'barred';
  const { model, events } = runOf(scenario);
  const lines = storyOf(model, events).map(({ text }) => text(model.wagons[2]));
  expect(lines).toContain('Set on track S2 by an engine');
  expect(lines).not.toContain('Humped to track S2');
});

test("a wagon's history tells its way, and the search finds it however it is typed", () => {
  const { model, events } = runOf(smallYard());
  const story = storyOf(model, events);
  const wagon = model.wagons[2];
  const lines = story.filter(({ wagons }) => wagons.includes(wagon));
  expect(lines.map(({ atS, text }) => `${model.calendar.clock(atS)} ${text(wagon)}`)).toEqual([
    '01:00 Train 1 comes to the home signal',
    '01:00 Train 1 is received on track R1',
    '01:05 Train 1 is inspected',
    '01:30 Humped to track S2',
    '01:34 Train F1 is pulled from S1, S2 to D1',
    '01:49 Train F1 is inspected',
    '02:09 Train F1 departs',
  ]);
  expect(matchesOf(' W 3', model, story)).toEqual([{ kind: 'wagon', id: 'w3' }]);
  expect(matchesOf('1', model, story)[0]).toEqual({ kind: 'train', id: '1' });
  expect(matchesOf('f1', model, story)).toEqual([{ kind: 'train', id: 'F1' }]);
  expect(matchesOf('zz', model, story)).toEqual([]);
});
