import { expect, it } from 'vitest';
import { meanOf } from '../../../sim/kernel/interval.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { BandsTally } from '../../../sim/studies/damage/bands.js';
import { RunMean, tailMean } from '../../../sim/studies/damage/statistics.js';

function estimate(trafficSamples, values) {
  const mean = new RunMean(trafficSamples);
  values.forEach((value, run) => mean.add(run, value));
  return mean.read();
}

it("gives Student's interval over independent runs", () => {
  expect(estimate(0, [1, 2, 3]).high).toBeCloseTo(2 + 4.303 / Math.sqrt(3));
});

it('grows no surer by repeating the same draws of traffic', () => {
  const repeated = Array.from({ length: 300 }, (_, run) => 1 + (run % 3));
  expect(estimate(3, repeated).high).toBeCloseTo(2 + 4.303 / Math.sqrt(3));
});

it('lengthens the side of the rare bad days, and so holds the true mean more often', () => {
  const random = randomStream(1, 'skew');
  // One day in ten costs 10 on average.
  const studies = Array.from({ length: 1000 }, () =>
    Array.from({ length: 100 }, () => (random() < 0.1 ? -10 * Math.log(random()) : 0)),
  );
  const holding = (of) => studies.map(of).filter(({ low, high }) => low <= 1 && 1 <= high).length;
  expect(holding((values) => meanOf(values))).toBeLessThan(900);
  expect(holding((values) => estimate(0, values))).toBeGreaterThan(920);
  const [own, byDraws, mirrored] = [
    estimate(0, studies[0]),
    estimate(100, studies[0]),
    estimate(
      0,
      studies[0].map((value) => -value),
    ),
  ];
  expect([own.low, byDraws.high, mirrored.low]).toEqual(
    [meanOf(studies[0]).low, own.high, -own.high].map((value) => expect.closeTo(value, 9)),
  );
});

it('takes the mean of exactly the worst share', () => {
  const values = Array.from({ length: 30 }, (_, at) => at + 1);
  expect(tailMean(values, 0.05)).toBeCloseTo((30 + 29 / 2) / 1.5);
  expect(tailMean([7], 0.05)).toBeCloseTo(7);
});

it('bands nine runs in ten', () => {
  const tally = new BandsTally();
  const course = (wagons) => ({ backlog: [0, wagons], departed: [0, 2 * wagons] });
  for (let wagons = 100; wagons > 0; wagons--)
    tally.add({ atHours: [0, 2], damaged: course(wagons), undamaged: course(10) });
  const band = { atHours: 2, low: 5, median: 50, high: 95, undamaged: 10 };
  expect(tally.read()).toMatchObject({ backlog: [{ high: 0 }, band], throughput: [band] });
  expect(tally.read().extraBacklog[1]).toMatchObject({ low: -5, high: 85 });
});
