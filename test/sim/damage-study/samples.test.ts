import { expect, it } from 'vitest';
import { workDay } from '../../../sim/day/work.js';
import { Samples } from '../../../sim/studies/damage/samples.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { busy, HUMP_OUT } from './studied.js';

const yard = busy({ damage: { events: [HUMP_OUT] } });
const setting = studySetting(yard, { seed: 1 });

it.each([{}, { 'damage.repairCrews': 2 }, { 'norms.pullMin': 12 }])(
  'keeps only the samples that there is room for, and draws the others again as they were: %j',
  (changes) => {
    const roomForOne = new Samples(yard, setting).of(changes, 0).model.wagons.length;
    const samples = new Samples(yard, setting, roomForOne);
    const [first, second, , firstAgain, secondAgain] = [0, 1, 2, 3, 4].map((run) => samples.of(changes, run));
    expect(firstAgain).toBe(first);
    expect(secondAgain.model).not.toBe(second.model);
    expect(secondAgain.twin).toBe(second.twin);
    expect(workDay(secondAgain.undamaged, 'traditional').figures).toEqual(second.twin.figures);
  },
);
