import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RULE_SETS } from '../../../model/rules/rule-sets.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { drawTrains } from '../../../sim/traffic/drawn-trains.js';
import { earlierDays } from '../../../sim/traffic/earlier-days.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { TrainNumbers } from '../../../sim/traffic/train-numbers.js';
import { audit } from '../../support/audit.js';
import { eventsOf } from '../../support/small-yard.js';
import { draw, shareOf, TWO_LINES, yardWith } from './yard.js';

const MILL = { sidings: [{ id: 'Mill', distanceM: 3000, frontWagons: 30 }] };
const LOCAL = { siding: 'Mill', wagonsPerDay: 100, returnBlocks: { C: 1 }, returnDangerousShare: 0.3 };
const EXPRESS = { train: '2001', from: 'West', to: 'East', arrival: '23:30', stopMin: 60 };
const LINES = {
  ...TWO_LINES,
  directions: [
    { id: 'East', locomotives: 2, maxLengthM: 750, maxMassT: 3600 },
    { id: 'West', locomotives: 2 },
  ],
};

describe('local wagons', () => {
  const { wagons } = draw(
    60,
    { local: [LOCAL], dailyVariation: 0, urgentShare: 0.1, wagonConditions: { good: 3, poor: 1 } },
    MILL,
  );
  const local = wagons.filter(({ block }) => block === 'Mill');

  it('are part of the flow that they come back for', () => {
    expect(local.length / 60 / 100).toBeCloseTo(1, 1);
    expect(shareOf(wagons, ({ block, returnBlock }) => (returnBlock ?? block) === 'C')).toBeCloseTo(
      150 / 1050,
      2,
    );
    expect(wagons.length / 60 / 1050).toBeCloseTo(1, 1);
  });

  it('come empty for a dangerous load, in a wagon that suits it', () => {
    const fuel = local.filter(({ returnHazardClass }) => returnHazardClass === '3');
    expect(shareOf(local, (wagon) => wagon.returnHazardClass)).toBeCloseTo(0.3, 1);
    expect(
      new Set(fuel.map(({ type, massT, returnMassT }) => `${type} ${massT} ${returnMassT >= 75}`)),
    ).toEqual(new Set(['tank 25 true']));
  });

  it('and the others are urgent or in poor repair as often as asked', () => {
    expect(
      shareOf(
        wagons.filter(({ massT }) => massT > 36),
        (wagon) => wagon.urgent,
      ),
    ).toBeCloseTo(0.1, 1);
    expect(shareOf(wagons, ({ condition }) => condition === 'poor')).toBeCloseTo(0.25, 1);
  });
});

it('runs a priority train daily to its schedule, with the line kept clear for it', () => {
  const drawn = draw(20, { priority: [EXPRESS], headwayMin: 30 }, TWO_LINES);
  const fromWest = compile(drawn).trains.filter(({ from }) => from.id === 'West');
  expect(
    fromWest
      .filter((train) => train.priority)
      .map(({ arrivalS, bookedSlot }) => [arrivalS / 3600, bookedSlot.atS / 3600]),
  ).toEqual(Array.from({ length: 20 }, (_, day) => [24 * day + 23.5, 24 * day + 24.5]));
  expect(Math.min(...fromWest.slice(1).map(({ arrivalS }, at) => arrivalS - fromWest[at].arrivalS))).toBe(
    1800,
  );
  expect(generateScenario(drawn, { days: 20, seed: 1 })).toEqual(drawn);
});

it('brings trains that keep the rules for explosives, and transit trains within their limits', () => {
  const traffic = {
    dangerousShare: 0.5,
    hazardClasses: { 1.1: 1, 2.1: 1, 3: 4 },
    transit: [{ to: 'East', trainsPerDay: 10 }],
  };
  const { trains } = compile(draw(10, traffic, LINES));
  const withExplosives = trains
    .map(({ wagons }) => wagons.map(({ hazardClass }) => hazardClass))
    .filter((classes) => classes.includes('1.1'));
  expect(withExplosives.length).toBeGreaterThan(20);
  for (const classes of withExplosives) {
    expect(classes).not.toContain('2.1');
    for (const end of [classes.slice(0, classes.indexOf('1.1')), classes.slice(classes.lastIndexOf('1.1'))])
      expect(end.filter((hazardClass) => !hazardClass).length).toBeGreaterThanOrEqual(3);
  }
  const transit = trains.filter(({ direction }) => direction);
  const heaviestT = Math.max(
    ...transit.map(({ wagons }) => wagons.reduce((sum, { massT }) => sum + massT, 0)),
  );
  expect(heaviestT).toBeGreaterThan(3500);
  expect(heaviestT).toBeLessThanOrEqual(3600);
  expect(Math.max(...transit.map(({ lengthCm }) => lengthCm))).toBeLessThanOrEqual(75_000);
});

it.each([
  [{ local: [{ ...LOCAL, siding: 'Mine' }] }, /"Mine" is not one of the yard's sidings/],
  [{ local: [LOCAL, LOCAL] }, /listed twice/],
  [{ local: [{ ...LOCAL, returnBlocks: { Z: 1 } }] }, /block "Z", which has no flow/],
  [{ local: [{ ...LOCAL, wagonsPerDay: 200 }] }, /must include the 200 wagons a day/],
  [{ flows: [{ block: 'Mill', wagonsPerDay: 9 }] }, /list its wagons under local/],
  [{ priority: [{ ...EXPRESS, arrival: 'day 2 10:00' }] }, /must be a clock time/],
  [{ priority: [EXPRESS, EXPRESS] }, /already a priority train 2001/],
  [{ priority: [{ ...EXPRESS, to: 'North' }] }, /one of the yard's directions/],
])('refuses %j', (traffic, message) => {
  expect(() => draw(1, traffic, { ...TWO_LINES, ...MILL })).toThrow(message);
});

describe('the warm start', () => {
  const busyYard = (arrival, more = {}) =>
    yardWith(
      {
        local: [LOCAL],
        priority: [{ ...EXPRESS, arrival }],
        dangerousShare: 0.2,
        hazardClasses: { 1.1: 1, 2.1: 2, 3: 9 },
        warmStartDays: 2,
      },
      { ...LINES, ...MILL, ...more },
    );

  it('keeps every wagon that has not left, local ones on their siding or with their new load', () => {
    // A yard's own barriers bind the draw too, so the earlier days are worked alike here and there.
    const scenario = busyYard('23:30', { rules: { barriers: RULE_SETS['1520mm'].barriers } });
    const empty = compile(scenario);
    const seen = new Set();
    for (let seed = 1; seed <= 12; seed++) {
      const drawn = drawTrains(empty, scenario.traffic, { days: 1, seed, numbers: new TrainNumbers(empty) });
      const past = compile(
        earlierDays(
          empty,
          drawn.filter(({ atS }) => atS < 0),
          2,
        ),
      );
      const describeWagon = ({ id, block, massT, hazardClass }) =>
        `${id} ${block.id} ${massT} ${hazardClass}`;
      const events = eventsOf(past, { hump: 'norms' }).filter(({ atS }) => atS < past.horizonS);
      const idsOf = (groups) => new Set(groups.flatMap(({ wagons }) => wagons.map(({ id }) => id)));
      const movedTo = (place) => events.flatMap(({ to = [] }) => to.filter(({ at }) => at === place));
      const gone = idsOf(events.flatMap(({ type, train }) => (type === 'departed' ? train : [])));
      const [delivered, collected] = [idsOf(movedTo('outward')), idsOf(movedTo('homeward'))];
      const expected = past.wagons
        .filter(({ id }) => !gone.has(id))
        .map((wagon) => (delivered.has(wagon.id) ? wagon.next : wagon));

      const model = compile(generateScenario(scenario, { days: 1, seed }));
      const before = new Set(past.wagons.map(({ id }) => id));
      expect(
        model.wagons
          .filter(({ id }) => before.has(id))
          .map(describeWagon)
          .sort(),
      ).toEqual(expected.map(describeWagon).sort());
      const onSiding = model.onSidings.get(model.sidings[0]);
      expect(onSiding.map(({ wagon }) => wagon.id)).toEqual(
        [...delivered].filter((id) => !collected.has(id)),
      );
      if (onSiding.some(({ readyS }) => readyS > 0)) seen.add('loading');
      if (expected.some(({ id }) => collected.has(id))) seen.add('back');
      expect(model.trains.find(({ id }) => id === '2001/0')).toMatchObject({
        priority: true,
        bookedSlot: { atS: 1800 },
      });
    }
    expect(seen).toEqual(new Set(['loading', 'back']));
  });

  it('does not make a priority train late by repeating its brake test', () => {
    const { violations } = runYard(compile(generateScenario(busyYard('23:05'), { days: 1, seed: 1 })));
    expect(violations.filter(({ train }) => train === '2001/0')).toEqual([]);
  });

  it('always gives a yard that can be worked', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({ min: 10, max: 59 }),
        fc.constantFrom(22, 23),
        (seed, minute, hour) => {
          const model = compile(generateScenario(busyYard(`${hour}:${minute}`), { days: 1, seed }));
          audit(model, eventsOf(model));
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });
});
