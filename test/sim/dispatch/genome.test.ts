import { expect, it } from 'vitest';
import { genomeDispatcher } from '../../../sim/dispatch/genome/genome-dispatcher.js';
import { GenomeLayout, WEIGHTS } from '../../../sim/dispatch/genome/layout.js';
import { neutralGenome } from '../../../sim/dispatch/genome/variation.js';
import { resultOf } from '../../../sim/day/run.js';
import { simulate } from '../../../sim/yard/simulate.js';
import { smallYard, standing } from '../../support/small-yard.js';

/** The result of a genome that is neutral but for what `change` sets. */
function worked(model, change = () => undefined) {
  const layout = new GenomeLayout(model);
  const genome = neutralGenome(layout);
  change(genome, layout);
  return resultOf(model, simulate(model, genomeDispatcher(layout, genome)));
}

const humpings = ({ plan }) => plan.operations.filter((step) => step.do === 'hump');

it('keeping apart sends dangerous wagons to the far track, which lowers their exposure', () => {
  const model = smallYard({
    trains: [['1', '00:00', '']],
    wagons: [...standing('S1', 'AA', { hazardClass: '3' }), { train: '1', block: 'B', hazardClass: '3' }],
    horizonHours: 6,
  });
  const plain = worked(model);
  const apart = worked(model, (genome) => (genome[WEIGHTS.indexOf('keepApart')] = 1));
  expect([plain, apart].map((result) => humpings(result)[0].to)).toEqual([{ B: 'S2' }, { B: 'S3' }]);
  expect(apart.figures.riskExposure).toBeLessThan(plain.figures.riskExposure);
});

it('the lowest key holds a train for two hours, and lets a later one pass', () => {
  const model = smallYard({
    trains: [
      ['1', '00:00', 'A'],
      ['2', '00:30', 'B'],
    ],
    horizonHours: 6,
  });
  const order = (result) => humpings(result).map(({ at, train }) => `${at} ${train}`);
  expect(order(worked(model))).toEqual(['00:20 1', '00:50 2']);
  // It is ready at 00:20. Nothing happens after 02:20, so it goes one period later.
  expect(order(worked(model, (genome, { trains }) => (genome[trains] = 0)))).toEqual(['00:50 2', '02:40 1']);
});

it('no departure track is kept for a priority train that fits none', () => {
  const model = smallYard({
    yard: { departure: { tracks: [{ capacityWagons: 5 }] } },
    trains: [['T', '00:00', 'BBBBBB', { outbound: 'X', priority: true }]],
    timetable: [
      { train: 'X', departure: '01:00' },
      { train: 'open', departure: '03:00' },
    ],
    wagons: standing('S1', 'AAAA'),
    horizonHours: 6,
  });
  expect(worked(model).figures.wagonsOut).toBe(4);
});
