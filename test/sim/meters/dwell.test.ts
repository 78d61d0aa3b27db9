import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordedRun } from '../../../sim/day/run.js';
import { meanDwell, wagonDwells } from '../../../sim/meters/dwell.js';
import { randomDamagedWorkingYard, randomWorkingYard } from '../../support/random-yard.js';
import { eventsOf, planOf, smallYard, standing } from '../../support/small-yard.js';

const minutesOf = ({ seconds }) =>
  Object.fromEntries(Object.entries(seconds).flatMap(([name, s]) => (s ? [[name, s / 60]] : [])));

test('a sorted wagon, worked by hand', () => {
  // At the signal from 01:00, in from 01:10, at the crest at 01:35 and humped by 01:39. Pulled 02:00-02:10, away at 03:00.
  const model = smallYard({ trains: [['1', '01:00', 'AAAA']] });
  const plan = planOf([
    { at: '01:10', do: 'receive', train: '1' },
    { at: '01:30', do: 'hump', train: '1', to: { A: 'S1' } },
    { at: '02:00', do: 'pull', train: 'X', from: [{ track: 'S1' }] },
    { at: '03:00', do: 'depart', train: 'X' },
  ]);
  const dwells = wagonDwells(model, eventsOf(model, { plan }));
  expect(dwells[0]).toMatchObject({ flow: 'sorted', departureS: 3 * 3600 });
  expect(minutesOf(dwells[0])).toEqual({
    signal: 10,
    reception: 25,
    humping: 4,
    accumulation: 21,
    forming: 10,
    departure: 50,
  });
  const of = (flow) => meanDwell(dwells.filter((dwell) => dwell.flow === flow));
  expect({ sorted: of('sorted'), local: of('local') }).toMatchObject({
    sorted: { wagons: 4 },
    local: { wagons: 0, totalHours: 0 },
  });
  expect(meanDwell(dwells).totalHours).toBeCloseTo(2);
});

test('a transit wagon that is set off counts as sorted, and one for a siding as local', () => {
  const model = smallYard({
    trains: [['1', '01:00', 'TA', { kind: 'transit', setOff: 'A' }]],
    wagons: standing('S1', 'L'),
    sidings: [{ id: 'mill', block: 'L', distanceM: 500, frontWagons: 5, returnBlock: 'A' }],
  });
  const dwells = wagonDwells(model, eventsOf(model));
  expect(dwells.map(({ wagon, flow }) => `${wagon.block.id} ${flow}`)).toEqual([
    'L local',
    'T transit',
    'A sorted',
  ]);
  expect(Object.keys(minutesOf(dwells[1]))).toEqual(['departure']);
});

test('the elements add up to the mean dwell of the figures', () => {
  fc.assert(
    fc.property(fc.oneof(randomWorkingYard, randomDamagedWorkingYard), (model) => {
      const { result, events } = recordedRun(model);
      const dwells = wagonDwells(model, events);
      expect(dwells).toHaveLength(result.figures.wagonsIn);
      expect(meanDwell(dwells).totalHours).toBeCloseTo(result.figures.meanDwellHours, 6);
    }),
    { seed: 1, numRuns: 80 },
  );
});
