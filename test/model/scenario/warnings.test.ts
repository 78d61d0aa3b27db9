import { expect, test } from 'vitest';
import { capacityWarnings } from '../../../model/scenario/warnings/capacity.js';
import { departureWarnings } from '../../../model/scenario/warnings/departures.js';
import { wagonWarnings } from '../../../model/scenario/warnings/wagons.js';
import { scenarioWarnings } from '../../../model/scenario/warnings/warnings.js';
import { runYard } from '../../../sim/day/run.js';
import { smallYard, standing } from '../../support/small-yard.js';

const messages = (warnings) => warnings.map(({ message }) => message);
const flow = (wagonsPerDay) => ({ flows: [{ block: 'A', wagonsPerDay }], maxWagons: 20 });
const services = [{ blocks: ['A'] }];
const park = (crews) => ({ tracks: [{ capacityWagons: 20 }], crews });
const slot = { train: '9', departure: '05:00', daily: true };

test.each([
  [{ wagon: '75152645', massT: 94, lengthM: 13.92 }, []],
  [{ wagon: '21 81 2471 217-3' }, []],
  [{ wagon: '1234567', massT: 170, axles: 8 }, []],
  [{ wagon: '75152640' }, ['end in 5']],
  [{ wagon: '21 81 2471 217-4' }, ['end in 3']],
  [{ massT: 170, lengthM: 139 }, ['odd length', 'over 27 t an axle']],
  [{ returnMassT: 6 }, ['less than an empty wagon']],
])('the wagon %j', (row, expected) => {
  expect(messages(wagonWarnings({ wagons: [row] }))).toEqual(
    expected.map((text) => expect.stringContaining(text)),
  );
});

test.each([
  [{ trains: [['1', '01:00', 'AAAB']], services: [{ blocks: ['A', 'B'] }] }, undefined],
  [{ trains: [['1', '01:00', 'AAA']] }, 'takes 4 wagons, and the wagon table has 3'],
  [{ services, traffic: flow(1) }, undefined],
  [{ services, traffic: flow(0.5) }, 'the flows bring 0.5 a day'],
  [{ services, traffic: flow(9), yard: { sorting: { tracks: [{ capacityWagons: 3 }] } } }, 'may use hold 3'],
  [{ services: [{ blocks: ['A'], maxWagons: 21 }] }, 'longer than any departure track'],
  [{ trains: [['1', '01:00', 'AAAABBBB']], timetable: [{ ...slot, service: 'A' }] }, '"B" has no departure'],
  [
    {
      directions: [{ id: 'E' }, { id: 'W' }],
      services: [{ blocks: ['A'], direction: 'W' }],
      timetable: [{ ...slot, direction: 'E' }],
    },
    'no departure to W',
  ],
])('departures %#', (description, text) => {
  expect(messages(departureWarnings(smallYard(description)))).toEqual(
    text ? [expect.stringContaining(text)] : [],
  );
});

// Each limit is worked by hand from the small yard's norms, with 20 wagons a train in and 10 out.
test.each([
  ['the hump', 1152, { norms: { pullMin: 1 } }],
  ['the pull-back engines', 960, {}],
  ['the reception crews', 480, { yard: { reception: park(1) }, norms: { arrivalInspectionMin: 60 } }],
  ['the departure crews', 480, { yard: { departure: park(1) } }],
  ['the slots to main', 10, { timetable: [slot] }],
])('%s can take %i wagons a day, and no more', (who, limit, description) => {
  const at = (wagons) =>
    messages(capacityWarnings(smallYard({ services, traffic: flow(wagons), ...description })));
  expect(at(limit)).toEqual([]);
  expect(at(limit + 10)).toEqual([expect.stringContaining(`more traffic than ${who} can take`)]);
});

test('the trains in the table are weighed against the horizon', () => {
  const trains = ['1', '2', '3'].map((id) => [id, '00:10', 'A'.repeat(20)]);
  expect(messages(capacityWarnings(smallYard({ trains, horizonHours: 1, norms: { pullMin: 1 } })))).toEqual([
    'more traffic than the hump can take: at least 1.3 h of work in 1 h',
  ]);
});

test.each(['norms', 'physics'])(
  'tracks that start over their ratings are warned of, and worked off by %s',
  (hump) => {
    const model = smallYard({
      trains: [['1', undefined, 'A'.repeat(9) + 'B'.repeat(8) + 'CCCC', { track: 'R1' }]],
      wagons: standing('S1', 'A'.repeat(11)),
      norms: { trainMinWagons: 1 },
      yard: { sorting: { tracks: [{ count: 4, capacityWagons: 10 }] } },
    });
    expect(messages(scenarioWarnings(model))).toEqual([
      expect.stringMatching(/^track S1 starts with more .*11 wagons/),
      expect.stringMatching(/^track R1 starts with more .*21 wagons/),
    ]);
    expect(runYard(model, { hump })).toMatchObject({
      violations: [],
      figures: { wagonsIn: 32, wagonsOut: 32 },
    });
  },
);

test('a transit train is warned of for the wagons that it takes the wrong way', () => {
  const model = smallYard({
    directions: [{ id: 'E' }, { id: 'W' }],
    services: [
      { blocks: ['A', 'B'], direction: 'E' },
      { blocks: ['B', 'C'], direction: 'W' },
    ],
    sidings: [{ id: 'Depot', block: 'D', distanceM: 100, frontWagons: 5, returnBlock: 'A' }],
    trains: [
      ['1', '01:00', 'ABCCDX', { to: 'E' }],
      ['2', '02:00', 'AC'],
    ],
  });
  expect(messages(scenarioWarnings(model))).toEqual([
    'transit train 1 takes 2 wagons for C the wrong way: it leaves to E, and that block goes to W',
    'transit train 1 takes wagon 1/5 for D the wrong way: it leaves to E, and that block goes to siding Depot',
  ]);
});
