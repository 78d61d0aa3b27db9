import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { withLateTrains } from '../../../model/scenario/disturb.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { smallYard, story } from '../../support/small-yard.js';
import { costUnder } from '../../support/standing-orders.js';

const lightRuns = (model) => story(model).filter((line) => /call|send/.test(line));

const withTransit = (arrival, disturbances) =>
  smallYard({
    horizonHours: 12,
    directions: [{ id: 'east', locomotives: 2 }, { id: 'west' }],
    trains: [['7', arrival, 'AAAA', { kind: 'transit', from: 'west', to: 'east' }]],
    disturbances,
  });

test('the traditional dispatcher keeps a locomotive for a transit train in view, and no other', () => {
  expect(lightRuns(withTransit('02:00'))).toEqual(['00:00 send']);
});

test('one for a train that is far off is sent away, and another is called in time', () => {
  // It is in at 08:05, inspected at 08:25 and tested at 08:35. The call needs 60 min, with 5 in hand.
  expect(lightRuns(withTransit('08:00'))).toEqual(['00:00 send', '00:00 send', '07:20 call']);
});

test.each([
  [120, '00:40 send'],
  [30, '02:10 send'],
])('with %i min of notice, it lets the locomotive of a very late train go then', (noticeMin, second) => {
  const model = withLateTrains(withTransit('02:40', { noticeMin }), new Map([['7', 5 * 3600]]));
  expect(lightRuns(model).slice(0, 2)).toEqual(['00:00 send', second]);
});

test('a train at the signal has its locomotive kept, and a spare one stays until the park has room', () => {
  const model = smallYard({
    horizonHours: 12,
    yard: { departure: { tracks: [{ count: 1, capacityWagons: 20 }] } },
    directions: [{ id: 'east', locomotives: 3 }, { id: 'west' }],
    trains: ['7', '8'].map((id) => [id, '00:00', 'AAAA', { kind: 'transit', from: 'west', to: 'east' }]),
  });
  // Each has the track for 35 min.
  expect(lightRuns(model)).toEqual(['01:10 send']);
});

test('no spare locomotive pays at station S', async () => {
  const { model } = await readScenario('station-s');
  const day = { model, pricing: pricingOf(model) };
  expect(costUnder(day, { spareLocomotives: 1 }).whole).toBeGreaterThan(1.02 * costUnder(day, {}).whole);
});
