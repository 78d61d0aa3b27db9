import { describe, expect, it } from 'vitest';
import { drawDay } from '../../../sim/day/disturbed-day.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { runYard } from '../../../sim/day/run.js';
import { workDay } from '../../../sim/day/work.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { createReplicator } from '../../../sim/studies/validation/day.js';
import { validate } from '../../../sim/studies/validation/study.js';
import { smallYard, standing } from '../../support/small-yard.js';
import { HUMP_OUT, struck, studied } from '../damage-study/studied.js';

const idle = () => ({ next: () => undefined });

describe('a copy of a model has the same figures', () => {
  const model = smallYard({
    horizonHours: 3,
    trains: [
      ['1', '00:10', 'AAAA'],
      ['2', '01:30', 'BB'],
    ],
    wagons: standing('S3', 'C', { hazardClass: '3' }),
    disturbances: { lateTrainShare: 1, lateMeanMin: 40 },
  });
  const day = drawDay({ model, pricing: pricingOf(model) }, 1, 0);

  it.each([
    ['as planned', model],
    ['on a disturbed day', day.model],
  ])('%s', (_, original) => {
    const result = runYard(original);
    expect(result.figures.costTerms.leftovers).toBeGreaterThan(0);
    expect(result.exposure.leftovers).toBeGreaterThan(0);
    expect(runYard({ ...original })).toEqual(result);
  });

  it('whether its pricing is handed down or measured anew', () => {
    const copy = { ...day.model };
    expect(workDay({ ...day, model: copy, pricing: pricingOf(copy) }, 'traditional')).toEqual(
      workDay(day, 'traditional'),
    );
  });
});

describe('any dispatcher', () => {
  const model = struck([HUMP_OUT]);
  const here = async (setting, days) => days.map(createReplicator(model, setting));

  it('can be run', () => {
    expect(runYard(model, { dispatcher: traditionalDispatcher })).toEqual(runYard(model));
    expect(runYard(model, { dispatcher: idle }).figures.wagonsOut).toBe(0);
  });

  it('can be judged, or be judged against', async () => {
    const compared = async (plan, against) =>
      (await validate(model, { plan, against, runs: 3, seed: 1 }, here)).validation;
    const judged = await compared(idle, 'traditional');
    expect(judged).toMatchObject({ partial: false, addedOperations: 0, trainsLeft: { notReceived: ['1'] } });
    expect(judged.difference.cost.mean).toBeGreaterThan(0);
    expect((await compared('traditional', idle)).against.reliability).toEqual(judged.reliability);
  });

  it.each([
    ['struck', model],
    ['quiet', struck([])],
  ])('can be studied beside the traditional one on a %s day', (_, yard) => {
    const ownCase = (dispatcher) => studied(yard, 2, { dispatcher }).result.mitigations[0];
    expect(ownCase(traditionalDispatcher)).toMatchObject({
      id: 'own-dispatcher',
      saving: { cost: { mean: 0 } },
    });
    expect(ownCase(idle).saving.cost.mean).toBeLessThan(0);
  });
});
