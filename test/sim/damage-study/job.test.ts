import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { createStudyRunner } from '../../../sim/studies/damage/job.js';
import { COST_TERMS } from '../../../sim/studies/damage/outcome.js';
import { runsCsvHeader, runsCsvRows } from '../../../sim/studies/damage/runs-csv.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { smallYard } from '../../support/small-yard.js';
import { busy, HUMP_OUT, struck, studied } from './studied.js';

const perMinute = (4 * 40) / 60;
const measures = (model) => studied(model).outcomes[0].cases[0].measures;

describe('a run', () => {
  it('costs the normal cost without damage', () => {
    const { result } = studied(smallYard({ trains: [['1', '01:00', 'AAAA']] }), 3);
    expect(result.expectedCost).toEqual({ mean: 184, low: 184, high: 184 });
    expect(result.means.normal.mean).toBeCloseTo(69 * perMinute);
    expect(result.recovery.disruptedRuns).toBe(0);
  });

  it('matches an outage worked by hand, term by term', () => {
    expect(measures(struck([HUMP_OUT]))).toMatchObject({
      normal: 184,
      dangerousShunting: 0,
      extraWagonHours: expect.closeTo((4 * 130) / 60),
      extraStanding: expect.closeTo(130 * perMinute),
      restoration: 5000,
      irreversible: 0,
      carryingOn: 0,
      cost: expect.closeTo(199 * perMinute + 5000),
    });
  });

  it('prices lost wagons, and diesel traction', () => {
    const wreck = struck([{ at: '01:10', asset: 'R1', lostShare: 1 }], { wagonValue: 1000 });
    expect(measures(wreck)).toMatchObject({ wagonsLost: 4, irreversible: 4000 });
    const blackout = struck([{ at: '00:30', asset: 'power' }], { generator: true, dieselCostPerTrain: 70 });
    expect(measures(blackout).carryingOn).toBeCloseTo(2 * 70, 1);
  });

  it('counts a broken N1', () => {
    const { result } = studied(struck([], { maxWagons: 3 }), 2);
    expect(result.runsWith).toEqual({
      wagonLimitBreaches: 2,
      dangerousLimitBreaches: 0,
      latePriorityTrains: 0,
    });
  });

  it('depends on its number alone, and survives JSON', () => {
    const model = busy({ damage: { random: [{ asset: ['hump', 'sorting'], perDay: 2 }] } });
    const { setting, outcomes } = studied(model, 5, { days: 2, mitigations: ['repair-crew'] });
    const copy = (data) => JSON.parse(JSON.stringify(data));
    expect(copy(createStudyRunner(compile(copy(model.scenario)), copy(setting))(4))).toEqual(outcomes[4]);
    const [first, , , fourth] = outcomes.map(({ cases }) => cases[0].measures);
    expect(fourth.normal).toBe(first.normal);
    expect(fourth.cost).not.toBe(first.cost);
  });

  it('keeps its accounts in any damaged yard', () => {
    const balances = (model) => {
      const all = measures(model);
      expect(COST_TERMS.reduce((sum, term) => sum + all[term], 0)).toBeCloseTo(all.cost, 1);
      expect(all.wagonsOut + all.wagonsLeft + all.wagonsLost).toBe(all.wagonsIn);
    };
    fc.assert(fc.property(randomDamagedYard, balances), { seed: 1, numRuns: 12 });
  });

  it('is a row of runs.csv for each case', () => {
    const [outcome] = studied(struck([HUMP_OUT]), 1, { mitigations: ['generator'] }).outcomes;
    const [head, ...rows] = (runsCsvHeader + runsCsvRows(outcome))
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    const cells = (column) => rows.map((row) => row[head.indexOf(column)]);
    expect(['case', 'restoration', 'recovered'].map(cells)).toEqual([
      ['base', 'generator'],
      ['5000', '5000'],
      ['yes', 'yes'],
    ]);
  });
});

describe('time to recover', () => {
  const recovery = (...events) => studied(struck(events)).result.recovery;

  it('lasts past the repair, until the backlog has gone', () => {
    // The train leaves at 04:19, which the sample at 04:20 sees.
    expect(recovery(HUMP_OUT)).toMatchObject({ unrecoveredRuns: 0, medianHours: 3.8 });
  });

  it('is that of the longest disruption, with overlapping ones as one', () => {
    const later = [
      { at: '14:00', asset: 'power', repairHours: 4 },
      { at: '17:00', asset: 'S3', repairHours: 2 },
    ];
    expect(recovery(HUMP_OUT, ...later).medianHours).toBe(5);
  });

  it('is unknown for a run that never does', () => {
    expect(recovery({ ...HUMP_OUT, repairHours: 30 })).toMatchObject({
      unrecoveredRuns: 1,
      medianHours: null,
    });
  });
});

describe('a mitigation', () => {
  const tried = (model, id) => studied(model, 2, { mitigations: [id] }).result.mitigations[0];

  it('is not run unless asked for', () => {
    expect(studied(struck([HUMP_OUT])).result.mitigations).toEqual([]);
  });

  it('of a second crew saves the wait for the first', () => {
    const model = struck([{ at: '00:00', asset: 'S3', repairHours: 2.5 }, HUMP_OUT]);
    const { saving, netBenefit } = tried(model, 'repair-crew');
    expect(saving.wagonHours.mean).toBeCloseTo(4 * 2);
    expect(netBenefit.mean).toBeCloseTo(120 * perMinute - 30_000, 1);
  });

  it('has its benefit told apart from the wagons that it saves', () => {
    const mitigations = [{ id: 'shield', set: { 'damage.events.0.lostShare': 0 } }];
    const events = [{ at: '01:10', asset: 'R1', lostShare: 1, repairHours: 2 }];
    const { saving } = tried(struck(events, { wagonValue: 1000 }, { study: { mitigations } }), 'shield');
    // The wagons now stand until 03:59, where they were gone at 01:10.
    expect(saving.costBesidesLosses.mean).toBeCloseTo(-169 * perMinute, 1);
    expect(saving.cost.mean).toBeCloseTo(4000 - 169 * perMinute, 1);
  });

  it('of a spare retarder ends the slow humping', () => {
    const more = { study: { spareRetarderHours: 0.5 } };
    const model = struck([{ at: '00:30', asset: 'retarder 1' }], { slowdownPerRetarder: 4 }, more);
    expect(tried(model, 'spare-retarder').saving.cost.mean).toBeCloseTo(12 * perMinute, 1);
  });

  it("of the user's own changes the scenario, at the user's cost", () => {
    const mitigations = [{ id: 'quick', costPerDay: 60, set: { 'damage.events.0.repairHours': 2 } }];
    const { netBenefit } = tried(struck([HUMP_OUT], {}, { study: { mitigations } }), 'quick');
    expect(netBenefit.mean).toBeCloseTo(60 * perMinute - 60, 1);
  });

  it('that is never needed saves exactly nothing, whatever the days', () => {
    const model = busy({ damage: { random: [{ asset: 'hump', perDay: 2 }] } });
    expect(tried(model, 'generator').saving.cost).toEqual({ mean: 0, low: 0, high: 0 });
  });
});

describe('a sweep', () => {
  it('sets any parameter', () => {
    const sweep = { path: 'norms.departureInspectionMin', values: [15, 60] };
    const { points } = studied(struck([]), 1, { sweep }).result.sweep;
    expect(points.map(({ expectedCost }) => expectedCost.mean)).toEqual([144, 264]);
  });

  it('of traffic finds the limit that a slow hump sets', () => {
    // 0.2 wagons a minute are 288 a day, and the traffic is 120.
    const sweep = { path: 'traffic.scale', values: [4, 1, 1.25] };
    const { capacity } = studied(busy({ norms: { humpWagonsPerMin: 0.2 } }), 3, { days: 3, sweep }).result
      .sweep;
    expect(capacity.keepingUp).toMatchObject({ holdsAt: 1.25, failsAt: 4 });
    expect(capacity.keepingUp.bottleneck.share).toBeGreaterThan(0.95);
  });
});

it.each([
  [{ days: 3 }, /lasts 24 h, and has no traffic section/],
  [{ days: 0 }, /whole number from 1/],
  [{ mitigations: ['generater'] }, /did you mean generator/],
  [{ sweep: { path: 'damage.repairCrew', values: [2] } }, /did you mean repairCrews/],
  [{ sweep: { path: 'damage.repairCrews', values: [1, 0] } }, /repairCrews=0.*at least 1/],
  [{ sweep: { path: 'damage.events.0.asset', values: ['S9'] } }, /no asset "S9"/],
  [{ sweep: { path: 'damage.events.4.at', values: ['01:00'] } }, /place from 0 to 0/],
  [{ sweep: { path: 'traffic.scale', values: [2] } }, /no traffic section/],
  [{ sweep: { path: 'horizonHours', values: [2] } }, /the same throughout/],
  [{ sweep: { path: 'damage.repairCrews', values: [2, 2] } }, /twice/],
])('refuses %j before any run', (options, message) => {
  expect(() => studySetting(struck([HUMP_OUT]), { seed: 1, ...options })).toThrow(message);
});
