import { expect, test } from 'vitest';
import { isClosed } from '../../../viz/timeline/status.js';
import { runOf, smallYard } from '../yards.js';

test('a track tells what is being done to its train', () => {
  const { model, status } = runOf(smallYard());
  const story = (park, minutes) => minutes.map((min) => status.on(model.parks[park][0], min * 60)?.activity);
  expect(story('reception', [59, 60, 65, 85, 94])).toEqual([
    undefined,
    'receiving',
    'inspection',
    'approach',
    undefined,
  ]);
  expect(story('departure', [93, 94, 109, 129, 132])).toEqual([
    undefined,
    'pulling',
    'inspection',
    'leaving',
    undefined,
  ]);
});

test('a train waits at the signal while the only track is closed', () => {
  const { model, status } = runOf(smallYard({ closures: [{ asset: 'R1', from: '00:30', to: '02:00' }] }));
  const times = [29, 30, 60, 119, 120].map((min) => min * 60);
  expect(times.map((atS) => isClosed(model, model.tracks[0], atS))).toEqual([false, true, true, true, false]);
  expect(times.map((atS) => status.atSignal(atS).length)).toEqual([0, 0, 1, 1, 0]);
});
