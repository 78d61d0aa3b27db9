import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { withDamage, withScript } from '../../../model/scenario/disturb.js';
import { drawDamage } from '../../../sim/day/damage-day.js';
import { runYard } from '../../../sim/day/run.js';
import { UtilisationMeter } from '../../../sim/meters/utilisation.js';
import { WorkSpans } from '../../../sim/meters/work-spans.js';
import { chartRows } from '../../../viz/plan-chart/rows.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { eventsOf, smallYard } from '../../support/small-yard.js';

const settings = { seed: 1, numRuns: 60 };
// Undamaged, the train is humped from 01:25 to 01:29.
const yardWith = (more) => smallYard({ trains: [['1', '01:00', 'AAAA']], horizonHours: 10, ...more });
const minutesOf = (model, name, work) =>
  chartRows(model, eventsOf(model), [])
    .find((row) => row.name === name)
    .bars.filter((bar) => bar.work === work)
    .map(({ startS, endS }) => [startS / 60, endS / 60]);
const useOf = (model, kind, of) => {
  const meter = new UtilisationMeter(model);
  for (const event of eventsOf(model)) meter.record(event);
  const { used, available } = meter.read().uses.find((use) => use.kind === kind && use.of === of);
  return [used / 60, available / 60];
};

test('an alert lengthens the bar of the work that it stops, and is neither used nor available time', () => {
  const model = yardWith({ alerts: [{ start: '01:27', end: '02:27' }] });
  expect(minutesOf(model, 'hump', 'humping')).toEqual([[85, 149]]);
  expect(minutesOf(model, 'Alerts', 'alert')).toEqual([[87, 147]]);
  expect(useOf(model, 'hump', 'hump')).toEqual([4, 540]);
});

test('a train that is lost whole frees its track, which is closed until the repair ends', () => {
  const model = yardWith({
    damage: { events: [{ at: '01:10', asset: 'R1', lostShare: 1, repairHours: 2 }] },
  });
  expect(minutesOf(model, 'R1', 'stay')).toEqual([[60, 70]]);
  expect(minutesOf(model, 'R1', 'lost')).toEqual([[70, 70]]);
  expect(minutesOf(model, 'Repair crews', 'repair')).toEqual([[70, 190]]);
  expect(useOf(model, 'tracks', 'reception')).toEqual([10, 1080]);
});

test('work ends when the yard says that it has', () => {
  let heldUp = 0;
  fc.assert(
    fc.property(randomDamagedYard, (model) => {
      const events = eventsOf(model, { hump: 'norms' });
      const spans = new WorkSpans(events);
      events.forEach(({ type, work, atS }, at) => {
        if (type !== 'finished' || !['humping', 'pulling', 'collecting', 'repair'].includes(work.kind))
          return;
        const effect = events
          .slice(at)
          .find((next) => next.type === (work.kind === 'repair' ? 'restored' : 'moved'));
        expect(spans.of(work).endS).toBe(effect.atS);
        expect(atS).toBeGreaterThanOrEqual(work.dueS);
        if (atS > work.dueS) heldUp++;
      });
    }),
    { ...settings, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) },
  );
  expect(heldUp).toBeGreaterThan(5);
});

test('a drawn day that is written as a script runs as it did', () => {
  fc.assert(
    fc.property(randomDamagedYard, fc.nat(), (yard, seed) => {
      const random = [{ asset: ['sorting', 'reception', 'hump'], perDay: 9, dayProfile: [1] }];
      const model = compile({ ...yard.scenario, damage: { ...yard.scenario.damage, random } });
      const day = drawDamage(model, seed);
      const { figures, plan } = runYard(withDamage(model, day), { hump: 'norms' });
      expect(runYard(compile(withScript(model, day)), { hump: 'norms' })).toMatchObject({ figures, plan });
    }),
    settings,
  );
});
