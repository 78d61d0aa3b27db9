import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NO_DAMAGE } from '../../../model/damage/strikes.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { withDamage } from '../../../model/scenario/disturb.js';
import { drawDamage } from '../../../sim/day/damage-day.js';
import { resultOf, runYard } from '../../../sim/day/run.js';
import { sampleGenome } from '../../../sim/dispatch/genome/variation.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { createEvaluator } from '../../../sim/planner/base/evaluation.js';
import { PlanningProblem } from '../../../sim/planner/base/problem.js';
import { Refiner } from '../../../sim/planner/refiner.js';
import { simulate } from '../../../sim/yard/simulate.js';
import { audit } from '../../support/audit.js';
import { planned } from '../../support/planning.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { eventsOf, planOf, smallYard, standing, story } from '../../support/small-yard.js';

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
};

// Undamaged, this train is received at 01:00, humped from 01:25 to 01:29 and gone at 02:09.
const struck = (events, damage = {}, more = {}) =>
  smallYard({ trains: [['1', '01:00', 'AAAA']], damage: { lostShare: 0, events, ...damage }, ...more });
const leavesAt = (model) =>
  story(model)
    .findLast((line) => line.includes('depart'))
    ?.slice(0, 5);

describe('an outage', () => {
  it('of the hump matches a day worked by hand', () => {
    const model = struck([{ at: '00:30', asset: 'hump', repairHours: 3, restorationCost: 5000 }], {
      flatShunting: false,
    });
    expect(story(model)).toEqual([
      '00:30 repair',
      '01:00 receive 1 R1',
      '03:30 hump 1 A→S1',
      '03:39 pull F1 S1×4 D1',
      '04:19 depart F1',
    ]);
    // Four wagons stand for 69 min as usual, and for 130 more.
    expect(runYard(model).figures.cost).toBeCloseTo((4 * (69 + 130) * 40) / 60 + 5000);
  });

  it.each([
    [
      'flat shunting takes 20 min in place of 4',
      [{ at: '00:30', asset: 'hump' }],
      { flatWagonsPerMin: 0.2 },
      '02:25',
    ],
    [
      'a lost retarder doubles the humping',
      [{ at: '00:30', asset: 'retarder 1' }],
      { slowdownPerRetarder: 2, flatWagonsPerMin: 0.2 },
      '02:13',
    ],
    [
      'a blackout means flat shunting and a diesel each way',
      [{ at: '00:30', asset: 'power' }],
      { flatWagonsPerMin: 0.2 },
      '03:05',
    ],
    ['a generator keeps the hump working', [{ at: '00:30', asset: 'power' }], { generator: true }, '02:49'],
    ['a strike in the middle of a humping sets it back', [{ at: '01:27', asset: 'hump' }], {}, '02:39'],
    ['a lost engine is waited for', [{ at: '01:00', asset: 'P1', repairHours: 2 }], {}, '03:40'],
    ['a lost line holds the train', [{ at: '01:50', asset: 'main', repairHours: 2 }], {}, '03:50'],
    ['a train on a struck track is trapped', [{ at: '01:10', asset: 'R1', repairHours: 2 }], {}, '03:59'],
  ])('%s', (_name, events, damage, time) => expect(leavesAt(struck(events, damage))).toBe(time));

  it('of a switch closes all the tracks behind it', () => {
    expect(story(struck([{ at: '00:00', asset: 'switch 1', repairHours: 5 }]))).toContain(
      '05:00 hump 1 A→S1',
    );
  });

  it('moves a block to a track that remains, even under fixed specialisation', () => {
    const sorting = {
      specialisation: 'fixed',
      tracks: ['A', 'B'].map((block) => ({ block, capacityWagons: 10 })),
    };
    expect(story(struck([{ at: '00:00', asset: 'S1' }], {}, { yard: { sorting } }))).toContain(
      '01:20 hump 1 A→S2',
    );
  });

  it('diverts a train that has waited too long, but not one with special cargo', () => {
    const more = {
      trains: [
        ['1', '01:00', 'AAAA'],
        ['2', '01:00', ''],
      ],
      wagons: [{ train: '2', block: 'B', special: true }],
    };
    const { figures, wagons } = runYard(
      struck([{ at: '00:00', asset: 'reception', repairHours: 5 }], { divertAfterHours: 2 }, more),
    );
    expect(wagons.map(({ divertedMin, receivedMin }) => [divertedMin, receivedMin]).slice(3)).toEqual([
      [180, undefined],
      [undefined, 300],
    ]);
    expect(figures).toMatchObject({ wagonsOut: 4, wagonsDiverted: 4, costTerms: { carryingOn: 6000 } });
  });
});

describe('an alert', () => {
  it.each([
    ['01:10', '02:10', '03:09'],
    ['00:30', '01:35', '02:39'],
    ['02:09', '03:00', '02:09'],
  ])('from %s to %s stops outdoor work, and the train leaves at %s', (start, end, time) => {
    expect(leavesAt(struck([], {}, { alerts: [{ start, end }] }))).toBe(time);
  });
});

describe('wagons on a struck track', () => {
  it('are lost at their value, and dangerous ones close the tracks beside them', () => {
    const wagons = [...standing('S2', 'B', { hazardClass: '3' }), ...standing('S2', 'B', { special: true })];
    const model = struck(
      [{ at: '00:30', asset: 'S2', lostShare: 1, repairHours: 9 }],
      { widenHours: 2 },
      { wagons },
    );
    expect(runYard(model).figures).toMatchObject({
      wagonsIn: 6,
      wagonsOut: 4,
      wagonsLost: 2,
      costTerms: { irreversible: 13_000_000 },
    });
    expect(story(model)).toContain('02:30 hump 1 A→S1');
  });

  it('do not hold up the train on which they were booked', () => {
    const wagons = ['S2', 'S3'].flatMap((track) => standing(track, 'B', { outbound: '9' }));
    const more = { wagons, timetable: [{ train: '9', departure: '05:00' }] };
    expect(
      runYard(struck([{ at: '00:00', asset: 'S3', lostShare: 1 }], {}, more)).wagons[4].departureMin,
    ).toBe(300);
  });
});

describe('the limits N1 and N2', () => {
  const trains = [
    ['1', '00:00', 'AAAA'],
    ['2', '00:00', 'BBB'],
  ];
  const both = planOf(['1', '2'].map((train) => ({ at: '00:00', do: 'receive', train })));
  const rules = (damage, wagons = []) =>
    runYard(smallYard({ trains, wagons, damage }), { plan: both }).violations.map(({ rule }) => rule);
  const dangerous = ['1', '2'].map((train) => ({ train, block: 'C', hazardClass: '3' }));

  it('are rules for a plan', () => {
    expect([rules({ maxWagons: 7 }), rules({ maxWagons: 6 })]).toEqual([[], ['park-wagons']]);
    expect([2, 1].map((maxDangerousWagons) => rules({ maxDangerousWagons }, dangerous))).toEqual([
      [],
      ['park-dangerous-wagons'],
    ]);
  });

  it('are kept by the traditional dispatcher', () => {
    expect(story(smallYard({ trains, damage: { maxWagons: 6 } }))).toContain('00:29 receive 2 R1');
  });
});

it('ends a plan at a strike that it could not know of', () => {
  const model = struck([], { random: [{ asset: 'sorting', perDay: 1 }] });
  const [strike] = struck([{ at: '01:10', asset: 'S1' }]).damage.scripted.strikes;
  const day = withDamage(model, { ...NO_DAMAGE, strikes: [strike] });
  const { violations, figures } = runYard(day, { plan: runYard(model).plan });
  expect(violations).toMatchObject([{ rule: 'unforeseen-damage', atMin: 70, where: 'S1' }]);
  expect(figures).toEqual(runYard(day).figures);
});

it('lets the planner choose the order of repairs', async () => {
  // The usual order takes the hump first, though flat shunting does nearly as well and the engine stops everything.
  const model = struck([
    { at: '00:00', asset: 'hump', repairHours: 10 },
    { at: '00:00', asset: 'P1', repairHours: 1 },
  ]);
  const { baseline, chosen } = await planned(model, 4);
  const order = ({ plan }) => plan.operations.flatMap((step) => step.asset ?? []);
  expect([order(baseline), order(chosen)]).toEqual([
    ['hump', 'P1'],
    ['P1', 'hump'],
  ]);
});

it('draws strikes at the given rate and hours, and repair times about their mean', () => {
  const model = struck(
    [],
    { random: [{ asset: 'sorting', perDay: 2, dayProfile: [3, 1] }] },
    { horizonHours: 24_000 },
  );
  const { strikes } = drawDamage(model, 1);
  const share = (matches) => strikes.filter(matches).length / strikes.length;
  expect(Math.abs(strikes.length - 2000)).toBeLessThan(3 * Math.sqrt(2000));
  expect(share(({ atS }) => atS % 86_400 < 43_200)).toBeCloseTo(0.75, 1);
  expect(share(({ asset }) => asset === 'S2')).toBeCloseTo(1 / 3, 1);
  expect(strikes.reduce((sum, { repairS }) => sum + repairS, 0) / strikes.length / (6 * 3600)).toBeCloseTo(
    1,
    1,
  );
});

describe('any yard, struck anywhere at any moment', () => {
  it('accounts for every wagon, uses nothing that is damaged, and replays exactly', () => {
    const seen = new Set();
    fc.assert(
      fc.property(randomDamagedYard, fc.nat(), (model, seed) => {
        const problem = new PlanningProblem(model, { seed });
        const run = simulate(
          model,
          problem.dispatcher(seed % 2 ? sampleGenome(problem.layout, randomStream(seed)) : undefined),
        );
        const result = resultOf(model, run);
        const events = [];
        run.subscribe((event) => events.push(event));
        const places = [...audit(model, events).values()];
        const count = (place) => places.filter((other) => other === place).length;
        const { wagonsIn, wagonsOut, wagonsLeft, wagonsLost } = result.figures;
        expect([wagonsIn, wagonsOut, wagonsLost, wagonsOut + wagonsLeft + wagonsLost]).toEqual([
          places.length,
          count('gone'),
          count('lost'),
          places.length,
        ]);
        expect(runYard(model, { plan: result.plan }).figures).toEqual(result.figures);
        audit(model, eventsOf(model, { hump: seed % 4 ? 'norms' : 'physics' }));
        audit(model, eventsOf(withDamage(model, drawDamage(model, seed)), { plan: result.plan }));
        for (const { type } of events) seen.add(type);
      }),
      settings,
    );
    expect([...seen]).toEqual(expect.arrayContaining(['lost', 'diverted', 'alert', 'restored']));
  });

  it('costs the same as in peacetime when nothing strikes', () => {
    fc.assert(
      fc.property(randomDamagedYard, ({ scenario }) => {
        const damage = {
          ...scenario.damage,
          maxWagons: undefined,
          maxDangerousWagons: undefined,
          spreadDangerous: false,
        };
        const spared = runYard(withDamage(compile({ ...scenario, damage }), NO_DAMAGE));
        const peace = runYard(compile({ ...scenario, damage: undefined, alerts: [] }));
        expect([spared.figures.cost, spared.plan]).toEqual([peace.figures.cost, peace.plan]);
      }),
      { ...settings, numRuns: settings.numRuns / 2 },
    );
  });

  it('can be rewound', () => {
    fc.assert(
      fc.property(randomDamagedYard, fc.nat(), (model, seed) => {
        const problem = new PlanningProblem(model, { seed });
        const window = {
          fromS: 3 * 3600,
          toS: 6 * 3600,
          untilS: model.horizonS,
          weights: [1, 0],
          tries: 5,
          key: '',
        };
        const { genome, score } = new Refiner(problem).refine({
          ...window,
          genome: sampleGenome(problem.layout, randomStream(seed)),
        });
        expect(score[1]).toBe(createEvaluator(problem)(genome).figures.cost);
      }),
      { ...settings, numRuns: settings.numRuns / 5 },
    );
  });
});
