import { expect, test } from 'vitest';
import { pricingOf } from '../../../sim/day/pricing.js';
import { runYard } from '../../../sim/day/run.js';
import { FiguresMeter } from '../../../sim/meters/figures.js';
import { HumpMeter } from '../../../sim/meters/hump.js';
import { smallYard } from '../../support/small-yard.js';

const model = smallYard({ horizonHours: 1, trains: [['T', '00:00', 'ABB']] });
const cuts = [
  { index: 0, wagons: [{ id: 'a' }], byEngine: true },
  { index: 1, wagons: [{ id: 'b' }, { id: 'c' }], byEngine: false },
];
const rolling = (startS, own, incidents) => ({
  startS,
  job: { cuts: own },
  descent: {
    runs: own.map((cut) => ({ cut, track: { id: 'S1' }, releasedS: 60 * cut.index })),
    incidents,
    gapsM: 25,
  },
});
const stray = { kind: 'switch-not-thrown', cut: cuts[1], atS: 90, atM: 34.04, speedMps: 5.126 };
const humping = (atS) => ({
  type: 'began',
  atS,
  work: {
    kind: 'humping',
    train: { id: 'T' },
    handles: [],
    dueS: atS + 500,
    next: { dueS: atS + 530 },
    rollings: [rolling(atS, cuts, [stray]), rolling(atS + 400, [{ ...cuts[1], index: 0 }], [])],
  },
});
const read = (meter, ...events) => (events.forEach((event) => meter.record(event)), meter.read());

test('a train with a stray, counted by hand', () => {
  const { hump, incidents } = read(new HumpMeter(model), humping(600), {
    ...humping(600),
    type: 'finished',
    atS: 1100,
  });
  expect(hump).toMatchObject({
    cuts: 3,
    cutsSetByEngine: 1,
    incidentsPerCut: 1 / 2,
    gapsM: 50,
    trimmingMin: 0.5,
  });
  expect(hump.incidentsByKind).toMatchObject({ 'switch-not-thrown': 1, fouling: 0 });
  expect(incidents).toEqual([
    {
      atMin: 11.5,
      kind: 'switch-not-thrown',
      train: 'T',
      wagon: 'b',
      track: 'S1',
      fromCrestM: 34,
      speedMps: 5.13,
    },
  ]);
  expect(read(new FiguresMeter(model, pricingOf(model)), humping(600)).wagonsRehumped).toBe(2);
});

test('what happens after the horizon does not count', () => {
  expect(read(new HumpMeter(model), humping(3570)).hump).toMatchObject({ cuts: 1, incidents: 0, gapsM: 0 });
});

test('only physics has a hump section, even if nothing is humped', () => {
  expect(runYard(model, { hump: 'norms' })).not.toHaveProperty('hump');
  expect(runYard(model, { hump: 'physics' }).hump.cuts).toBeGreaterThanOrEqual(2);
  expect(runYard(smallYard(), { hump: 'physics' }).hump).toMatchObject({ cuts: 0, incidentsPerCut: 0 });
});
