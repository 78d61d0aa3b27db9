import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { prepareReplanning } from '../../../sim/planner/replanning.js';
import { planned as plan, pointsOf } from '../../support/planning.js';
import { randomFullYard } from '../../support/random-yard.js';
import { smallYard } from '../../support/small-yard.js';
import { exactFront, tinyYard } from '../../support/tiny-yards.js';

const humpOrder = ({ plan: { operations } }) =>
  operations.filter((step) => step.do === 'hump').map((step) => step.train);

describe('the planner', () => {
  // The hump takes as long over either train, and both wait for it to open.
  const queue = (more) =>
    smallYard({
      trains: [
        ['short', '00:00', 'AAA'],
        ['long', '00:01', 'BBBBBBBBBB'],
      ],
      wagons: [{ train: 'short', block: 'A', ...more }],
      norms: { humpFixedMin: 30, humpWagonsPerMin: 1000 },
      closures: [{ asset: 'hump', from: '00:00', to: '01:00' }],
    });

  let tradeOffSearch;
  const tradeOff = () => (tradeOffSearch ??= plan(queue({ hazardClass: '2.3' })));

  it('has one objective when nothing is dangerous, and humps the long train first', async () => {
    const { baseline, chosen, front } = await plan(queue({}));
    expect(humpOrder(baseline)).toEqual(['short', 'long']);
    expect(humpOrder(chosen)).toEqual(['long', 'short']);
    expect(front).toHaveLength(1);
    // Six more wagons leave one hump cycle of 35 min sooner.
    expect(baseline.figures.cost - chosen.figures.cost).toBeCloseTo((6 * 35 * 40) / 60, 0);
  });

  it('finds both sides of a trade-off, and recommends nothing worse than the traditional plan', async () => {
    const { baseline, chosen, front } = await tradeOff();
    expect(front.map(humpOrder)).toEqual([
      ['long', 'short'],
      ['short', 'long'],
    ]);
    expect(chosen.figures).toEqual(baseline.figures);
  });

  it('gives plans that replay to its figures', async () => {
    const model = queue({ hazardClass: '3' });
    for (const { plan: written, figures } of (await plan(model)).front)
      expect(runYard(model, { plan: written }).figures).toEqual(figures);
  });

  it.each([1, 2, 3])('finds the exact front of tiny yard %i', async (seed) => {
    const model = tinyYard(seed);
    expect(pointsOf((await plan(model, 150)).wholeFront)).toEqual(exactFront(model).front);
  });

  it('marks the ideal, the nadir and the ends of the front', async () => {
    const result = await tradeOff();
    const [[leastCost, mostRisk], [mostCost, leastRisk]] = pointsOf(result.front);
    expect(result.landmarks).toEqual({
      ideal: { cost: leastCost, riskExposure: leastRisk },
      nadir: { cost: mostCost, riskExposure: mostRisk },
      cheapest: 0,
      safest: 1,
      chosen: 1,
    });
  });

  it('gives the least bad plan when none keeps every rule', async () => {
    const model = smallYard({
      trains: [
        ['other', '00:00', 'BBBBBBBBBB'],
        ['feeder', '00:01', ''],
      ],
      wagons: [{ train: 'feeder', block: 'A', outbound: '9' }],
      timetable: [{ train: '9', departure: '00:30' }],
      closures: [{ asset: 'hump', from: '00:00', to: '01:00' }],
    });
    const { baseline, chosen } = await plan(model);
    // The feeder goes over the hump first, at 01:00, and its train needs 46 min from then.
    expect(chosen.violations).toMatchObject([{ rule: 'late-departure', excess: { value: 76 } }]);
    expect(baseline.violations[0].excess.value).toBeGreaterThan(76);
  });

  it('rolls a window over a long scenario, and is then better than by weights alone', async () => {
    const clock = (minutes) =>
      `day ${1 + Math.floor(minutes / 1440)} ${Math.floor((minutes % 1440) / 60)}:${10 + (minutes % 50)}`;
    const trains = Array.from({ length: 120 }, (_, at) => [
      `t${at}`,
      clock(33 * at),
      'ABCABBCACA'.slice(at % 7, 3 + (at % 7) + (at % 4)),
    ]);
    const model = smallYard({ trains, services: [{ blocks: ['A', 'B', 'C'] }] });
    // The first fifth of any budget goes on weights.
    const [weighted, rolled] = [await plan(model, 1), await plan(model, 5)];
    expect(rolled.chosen.figures.cost).toBeLessThan(weighted.chosen.figures.cost);
    expect(runYard(model, { plan: rolled.chosen.plan }).figures).toEqual(rolled.chosen.figures);
  });

  it('never recommends a plan that is worse on either objective, unless it breaks fewer rules', async () => {
    await fc.assert(
      fc.asyncProperty(randomFullYard, async (model) => {
        const { baseline, chosen } = await plan(model, 2);
        expect(runYard(model, { plan: chosen.plan }).figures).toEqual(chosen.figures);
        if (baseline.violations.length > 0) return;
        expect(chosen.violations).toEqual([]);
        expect(chosen.figures.cost).toBeLessThanOrEqual(baseline.figures.cost);
        expect(chosen.figures.riskExposure).toBeLessThanOrEqual(baseline.figures.riskExposure);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  it('copes with a yard that has no traffic', async () => {
    expect((await plan(smallYard())).chosen.figures).toMatchObject({
      cost: 0,
      wagonsIn: 0,
      meanDwellHours: 0,
    });
  });
});

describe('replanning', () => {
  const yard = smallYard({
    trains: [
      ['1', '01:00', 'AAAA'],
      ['2', '03:00', 'BBBB'],
    ],
  });
  const replanned = async (news) => {
    const { model, history } = prepareReplanning(yard, news);
    return { model, ...(await plan(model, 4, { history })) };
  };

  it('keeps what has been done, and plans around a late train and a closed track', async () => {
    const { model, chosen } = await replanned({
      from: '01:35',
      late: { 2: 60 },
      closed: { D1: '12:00', R1: '12:00' },
    });
    const { operations } = chosen.plan;
    expect(operations.slice(0, 3)).toEqual(runYard(yard).plan.operations.slice(0, 3));
    expect(operations).toContainEqual({ at: '04:00', do: 'receive', train: '2', track: 'R2' });
    // The pull onto D1 was under way, so that train stands there until the track opens.
    expect(
      chosen.wagons.map(({ departureTrack, departureMin }) => [departureTrack, departureMin]).slice(3, 5),
    ).toEqual([
      ['D1', 720],
      ['D2', 309],
    ]);
    expect(runYard(model, { plan: chosen.plan }).figures).toEqual(chosen.figures);
  });

  it.each([
    [{ from: 'day 3 00:00' }, 'Cannot plan from'],
    [{ from: '02:00', late: { 7: 5 } }, 'no such train'],
    [{ from: '02:00', closed: { X: '03:00' } }, 'Cannot close "X"'],
  ])('refuses news that makes no sense: %j', (news, message) =>
    expect(() => prepareReplanning(yard, news)).toThrow(message),
  );

  it('changes nothing before the moment chosen, in any yard', async () => {
    await fc.assert(
      fc.asyncProperty(randomFullYard, async (given) => {
        const { model, history } = prepareReplanning(given, { from: '05:00', closed: { hump: '06:00' } });
        const { chosen } = await plan(model, 2, { history });
        const before = ({ operations }) =>
          operations.filter(({ at }) => model.calendar.resolve(at) < 5 * 3600);
        expect(before(chosen.plan)).toEqual(before(runYard(given).plan));
        expect(runYard(model, { plan: chosen.plan }).figures).toEqual(chosen.figures);
      }),
      { seed: 2, numRuns: 12 },
    );
  });
});

it('does not take the late train of today for its namesake of yesterday', () => {
  const model = smallYard({
    horizonHours: 48,
    trains: [
      ['7', 'day 1 08:00', 'A'],
      ['7/2', 'day 2 08:00', 'A'],
    ],
  });
  const from = 'day 2 07:00';
  expect(() => prepareReplanning(model, { from, late: { 7: 60 } })).toThrow('Did you mean train 7/2?');
  const { trains } = prepareReplanning(model, { from, late: { '7/2': 60 } }).model;
  expect(trains.map(({ arrivalS }, at) => arrivalS - model.trains[at].arrivalS)).toEqual([0, 3600]);
});
