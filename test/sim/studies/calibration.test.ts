import fc from 'fast-check';
import jStat from 'jstat';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { estimate, replayOf } from '../../../sim/studies/calibration/estimate.js';
import { densities } from '../../../sim/studies/calibration/fitting/likelihood.js';
import { solved } from '../../../sim/studies/calibration/fitting/matrix.js';
import { later, normalBelow } from '../../../sim/studies/calibration/fitting/moments.js';
import { calibrate } from '../../../sim/studies/calibration/study.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { madeFacts, SMALL_STATION } from '../../support/made-facts.js';
import { smallScenario } from '../../support/small-yard.js';

const TRUE_NORMS = {
  humpWagonsPerMin: 4.5,
  pullMin: 13,
  arrivalInspectionMin: 26,
  departureInspectionMin: 22,
  transitInspectionMin: 38,
};

function findingsOf(scenario, facts) {
  const model = compile({ ...scenario, facts });
  const { norms, disturbances } = estimate(model, model.past, replayOf(model, model.past), 1);
  return Object.fromEntries([...norms, ...disturbances].map((finding) => [finding.key, finding]));
}

function expectWithin(found, truths, share) {
  for (const [key, truth] of Object.entries(truths))
    expect(Math.abs(found[key].value / truth - 1), key).toBeLessThan(share);
}

describe('the mathematics', () => {
  test('the normal distribution agrees with jstat', () => {
    const z = fc.double({ min: -8, max: 8, noNaN: true });
    fc.assert(
      fc.property(z, (at) => Math.abs(normalBelow(at) - jStat.normal.cdf(at, 0, 1)) < 1e-7),
      { seed: 1 },
    );
  });

  test('the later of two standard normal times has the known mean and variance', () => {
    const { mean, variance } = later({ mean: 0, variance: 1 }, { mean: 0, variance: 1 });
    expect(mean).toBeCloseTo(1 / Math.sqrt(Math.PI), 6);
    expect(variance).toBeCloseTo(1 - 1 / Math.PI, 6);
  });

  test('prompt work and each wait are densities with the right means', () => {
    const times = Array.from({ length: 30_000 }, (_, at) => at / 10);
    const table = times.map((atMin) =>
      densities({ atMin, series: 'start' }, { mean: 30, variance: 36 }, 0.2, 0.1),
    );
    for (const [kind, mean] of [
      [0, 30],
      [2, 42],
      [3, 80],
      [4, 230],
    ]) {
      expect(table.reduce((sum, row) => sum + row[kind] / 10, 0)).toBeCloseTo(1, 3);
      expect(table.reduce((sum, row, at) => sum + (row[kind] * times[at]) / 10, 0)).toBeCloseTo(mean, 1);
    }
  });

  test('two equations are solved', () => {
    const [x, y] = solved(
      [
        [4, 1],
        [1, 3],
      ],
      [6, 7],
    );
    expect([x, y]).toEqual([expect.closeTo(1), expect.closeTo(2)]);
  });
});

describe('facts written by hand', () => {
  const clock = (minute) =>
    `${String(Math.floor(minute / 60)).padStart(2, '0')}:${String(minute % 60).padStart(2, '0')}`;
  // A train every 50 min. The scenario has 5 + 15 + 5 min to the crest, and a minute a wagon.
  const sizes = Array.from({ length: 24 }, (_, at) => 2 + (at % 5));
  const scenario = smallScenario({
    horizonHours: 24,
    yard: { sorting: { tracks: [{ count: 3, capacityWagons: 200 }] } },
    trains: sizes.map((size, at) => [`T${at}`, clock(50 * at), 'A'.repeat(size)]),
  });
  const facts = sizes.flatMap((size, at) => {
    const cameMin = 50 * at + (at % 4 === 1 ? 6 : 0);
    const crestMin = cameMin + 31 + (at % 3 === 0 ? 2 + (at % 7) : 0);
    const times = {
      arrived: cameMin,
      received: cameMin,
      'hump-start': crestMin,
      'hump-end': crestMin + 2 * size,
    };
    return Object.entries(times).map(([fact, minute]) => ({ time: clock(minute), fact, train: `T${at}` }));
  });
  const found = findingsOf(scenario, facts);

  test('two minutes a wagon are half a wagon a minute', () => {
    expect(found.humpWagonsPerMin).toMatchObject({
      verdict: 'estimated',
      value: expect.closeTo(0.5),
      cases: 24,
    });
  });

  test('the trains that waited do not lengthen the inspection, which rests on the terms that were held', () => {
    expect(found.arrivalInspectionMin.value).toBeCloseTo(31 - 5 - 5, 0);
    expect(found.arrivalInspectionMin.restsOn).toEqual(['receptionMin', 'humpApproachMin']);
    expect(found.receptionMin).toMatchObject({ verdict: 'unclear', value: 5 });
  });

  test('one train in four is late', () => {
    expect(found.lateTrainShare.value).toBeCloseTo(0.27, 2);
    expect(found.lateMeanMin.value).toBe(5.5);
  });

  test('what no fact bears on keeps its value', () => {
    expect(found.pullMin).toMatchObject({ verdict: 'tooFew', value: 10, cases: 0 });
    expect(found.earlyMeanMin).toMatchObject({ verdict: 'tooFew', value: 20 });
  });
});

describe('a week worked with other norms', () => {
  const week = generateScenario(SMALL_STATION, { days: 7, seed: 1 });

  test('exact facts give the lesser terms too, and the twin then repeats the days held out', () => {
    const norms = {
      ...TRUE_NORMS,
      humpFixedMin: 2,
      pullMinPerWagon: 0.06,
      pullExtraTrackMin: 6,
      engineReturnMin: 8,
    };
    const { estimates, trial } = calibrate(compile({ ...week, facts: madeFacts(week, { norms }) }), 1);
    expectWithin(Object.fromEntries(estimates.norms.map((each) => [each.key, each])), norms, 0.02);
    const { elements } = trial.flows[0];
    for (const { real, after } of elements) expect(after).toBeCloseTo(real, 1);
    const { real, before } = elements.find(({ element }) => element === 'reception');
    expect(real - before).toBeGreaterThanOrEqual((26 - 20) / 60 - 0.01);
  });

  test('rounded facts with spread, gaps and slips give the chief norms within 10 %', () => {
    const disturbances = { workSpread: 0.15, lateTrainShare: 0.5, lateMeanMin: 25 };
    const found = findingsOf(week, madeFacts(week, { norms: TRUE_NORMS, disturbances, sloppy: true }));
    expectWithin(found, TRUE_NORMS, 0.1);
    expectWithin(found, disturbances, 0.25);
  });

  test('the check is not fitted on the days that it is judged by', () => {
    const days = generateScenario(SMALL_STATION, { days: 3, seed: 1 });
    const isEarly = ({ time }) => !/^day [34]/.test(time);
    const facts = madeFacts(days, { norms: TRUE_NORMS });
    const withoutLatePulls = facts.filter((fact) => isEarly(fact) || !fact.fact.startsWith('pull'));
    const [all, fewer] = [facts, withoutLatePulls].map((each) =>
      calibrate(compile({ ...days, facts: each }), 1),
    );
    expect(all.trial.fromMin).toBeLessThanOrEqual(2 * 1440);
    expect(fewer.trial.fitted).toEqual(all.trial.fitted);
    expect(fewer.estimates.norms).not.toEqual(all.estimates.norms);
  });

  test("without the ends of pulls, a pull's own time is not taken for its engine's return", () => {
    const facts = madeFacts(week, {}).filter(({ fact }) => fact === 'pull-start');
    expect(findingsOf(week, facts).engineReturnMin).toMatchObject({ verdict: 'tooFew', value: 5 });
  });

  test('with a layout, the inspection is parted from the moves, whose norms are not claimed', () => {
    const routed = { ...week, yard: { ...week.yard, layout: 'generated' } };
    const norms = { arrivalInspectionMin: 26, pullMinPerWagon: 0.16 };
    const found = findingsOf(routed, madeFacts(routed, { norms }));
    expectWithin(found, norms, 0.02);
    expect(found).not.toHaveProperty('pullMin');
  });
});
