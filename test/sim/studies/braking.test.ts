import { describe, expect, it } from 'vitest';
import { fastestSafePush, trySpeed } from '../../../sim/studies/braking/speed.js';
import { chooseTrain, freshWind, trainsAtCrest, windSpreadMps } from '../../../sim/studies/braking/trains.js';
import { advise, byControl } from '../../../sim/studies/braking/controls.js';
import { affordablePriceM } from '../../../sim/studies/braking/caution.js';
import { compare, tallies } from '../../../sim/studies/braking/study.js';
import { smallYard } from '../../support/small-yard.js';

const sorting = { tracks: [{ count: 4, capacityWagons: 40 }] };
const yardWith = (more = {}, hump = {}) =>
  smallYard({
    yard: { sorting, hump: { pushMps: 1.2, ...hump } },
    trains: [
      ['1', '00:10', 'ABCABCAB'],
      ['2', '02:00', 'AB'],
      ['3', '04:00', 'ABBCA'],
    ],
    ...more,
  });
const model = yardWith();
const trains = trainsAtCrest(model, 1);

describe('the train', () => {
  it('is the one named, or the one with the median number of cuts', () => {
    expect([chooseTrain(model, trains, '2').id, chooseTrain(model, trains).id]).toEqual(['2', '3']);
  });

  it('must be one that is humped', () => {
    expect(() => chooseTrain(model, trains, '9')).toThrow(
      '--train 9: there is no such train; these are humped: 1, 2, 3',
    );
    expect(() => chooseTrain(model, [], '1')).toThrow('is not humped before the horizon');
    expect(() => chooseTrain(model, [])).toThrow('nothing to brake');
  });

  it('meets a new wind in each run, unless the wind is steady', () => {
    const [train] = trains;
    expect(freshWind(model, train, 1)(100)).not.toEqual(freshWind(model, train, 2)(100));
    expect(windSpreadMps(model, train, 1)).toBeGreaterThan(0.1);
    const steady = yardWith({ weather: { gustiness: 0, swingDeg: 0 } });
    expect(windSpreadMps(steady, trainsAtCrest(steady, 1)[0], 1)).toBeCloseTo(0);
  });
});

describe('the comparison', () => {
  it('matches a case worked by hand', () => {
    const tally = (hard, gapsM) => ({
      cuts: 10,
      kinds: Array(hard).fill('hard-coupling'),
      costShares: Array(hard).fill(0.2),
      gapsM,
    });
    const runs = [100, 200, 300].map((gapsM) =>
      byControl((name) => (name === 'robust' ? tally(1, gapsM) : tally(4, 500))),
    );
    const { controls, robustLessMeanResistance, robustLessRule } = compare(model, runs);
    expect(controls.robust.incidentsPerCutByKind).toMatchObject({ 'hard-coupling': 0.1, fouling: 0 });
    expect(controls.robust.gapsM.high).toBeCloseTo(200 + (4.303 * 100) / Math.sqrt(3), 0);
    expect(controls.rule.flatRiskPerCut.mean).toBeCloseTo(4000);
    expect(controls.rule.speedRiskPerCut.mean).toBeCloseTo(800);
    expect(robustLessRule).toEqual(robustLessMeanResistance);
    expect(robustLessMeanResistance.incidentsPerCut.mean).toBeCloseTo(-0.3);
    expect(robustLessMeanResistance.trimmingMin.mean).toBeCloseTo(
      -3 * model.geometry.data.trimmingMinPer100M,
    );
  });

  it('gives every control the same draws, and new ones in each run', () => {
    const { controls } = advise(model, trains[0], 1);
    const runs = tallies(model, trains[0], { controls: byControl(() => controls.meanResistance) }, 1, 4);
    for (const run of runs) expect(run.robust).toEqual(run.rule);
    expect(new Set(runs.map(({ rule }) => rule.gapsM)).size).toBeGreaterThan(1);
  });

  it('shows what sampling gains, and what feedback adds', () => {
    const { controls } = compare(model, tallies(model, trains[0], advise(model, trains[0], 1), 1, 40));
    const rate = (name) => controls[name].incidentsPerCut.mean;
    expect(rate('robustOpenLoop')).toBeLessThan(rate('meanResistance'));
    expect(rate('robust')).toBeLessThan(rate('meanResistance') / 2);
    expect(controls.robust.gapsM.mean).toBeLessThan(controls.robustOpenLoop.gapsM.mean);
  });
});

it('is as cautious as the gaps of the rule allow', () => {
  // Feedback leaves a metre of gap for each metre of its price.
  const priceFor = (ruleM) =>
    affordablePriceM(
      () => ruleM,
      (priceM) => priceM,
      (gapsM) => gapsM,
    );
  expect([100, 700, 1249, 1250, 9000].map(priceFor)).toEqual([300, 550, 550, 1000, 2000]);
});

describe('the pushing speed', () => {
  it('is safe when slow, and not when the switches have no time', () => {
    expect([1, 3].map((pushMps) => trySpeed(model, trains[0], 1, pushMps).isSafe)).toEqual([true, false]);
  });

  it('is none where every cut enters a retarder too fast', () => {
    const retarders = [55, 125, 267].map((atM) => ({ atM, type: 'KZ-5', entryLimitMps: 2 }));
    const steep = yardWith({}, { retarders });
    const { fastestSafeMps, tried } = fastestSafePush(steep, trainsAtCrest(steep, 1)[1], 1);
    expect(fastestSafeMps).toBeNull();
    expect(tried[0]).toMatchObject({ pushMps: 0.5, isSafe: false });
  });
});
