import { mean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { drawDay } from '../../../sim/day/disturbed-day.js';
import { UNPRICED, workDay } from '../../../sim/day/work.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { smallYard } from '../../support/small-yard.js';
import { UNDISTURBED } from '../../support/validating.js';

const daysWith = (disturbances, count, fromS) => {
  const model = smallYard({
    horizonHours: 12,
    trains: [['1', '06:00', 'AAAAABBBBB']],
    disturbances: { ...UNDISTURBED, ...disturbances },
  });
  return Array.from({ length: count }, (_, run) =>
    drawDay({ model, pricing: UNPRICED }, 1, run, 'norms', fromS),
  );
};

const blocksOf = ({ wagons }) => wagons.map(({ block }) => block.id).join('');

test('by default no train is early, and every consist is as announced', () => {
  for (const { model } of daysWith({ lateTrainShare: 0.5 }, 30)) {
    expect(model.trains[0].arrivalS).toBeGreaterThanOrEqual(6 * 3600);
    expect(blocksOf(model.trains[0])).toBe('AAAAABBBBB');
  }
});

test('trains are early as often and by as much as is asked', () => {
  const earlyMin = daysWith({ earlyTrainShare: 0.4, earlyMeanMin: 30 }, 1500).map(
    ({ model }) => 360 - model.trains[0].arrivalS / 60,
  );
  expect(mean(earlyMin.map((minutes) => Number(minutes > 0)))).toBeCloseTo(0.4, 1);
  expect(Math.abs(mean(earlyMin) - 12)).toBeLessThan(1.5);
});

test('half of the changed wagons are missing, and a dispatcher learns of that only when the train is in', () => {
  const days = daysWith({ changedWagonShare: 0.2 }, 400);
  expect(mean(days.map(({ model }) => model.trains[0].wagons.length))).toBeCloseTo(9, 0);
  expect(days.some(({ model }) => /BA/.test(blocksOf(model.trains[0])))).toBe(true);

  const day = days.find(({ model }) => model.trains[0].wagons.length < 9);
  const told = new Set();
  const { figures } = workDay(day, (yard) => {
    const own = traditionalDispatcher(yard);
    const next = () => {
      if (yard.nowS < 6 * 3600)
        for (const train of [...yard.coming, ...yard.expectedDay().trains]) told.add(blocksOf(train));
      return own.next();
    };
    return { next };
  });
  expect([...told]).toEqual(['AAAAABBBBB']);
  expect(figures.wagonsIn).toBe(day.model.trains[0].wagons.length);
});

test('what is past is not disturbed', () => {
  const [{ model, conditions }] = daysWith({ lateTrainShare: 1, workSpread: 0.3 }, 1, 7 * 3600);
  expect(model.trains[0].arrivalS).toBe(6 * 3600);
  expect([6, 8].map((hour) => conditions.workS('pull', '1', 600, hour * 3600) === 600)).toEqual([
    true,
    false,
  ]);
});
