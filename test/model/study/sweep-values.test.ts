import { expect, it } from 'vitest';
import { typedSweepValues } from '../../../model/study/sweep-values.js';

it.each([
  ['1; 1,2; 1,4', [1, 1.2, 1.4]],
  [' 1, 2, 3, ', [1, 2, 3]],
  ['1,1.2,1.4', [1, 1.2, 1.4]],
  ['1,2,3', [1, 2, 3]],
  ['2 2,0 007', [2, '007']],
  ['Ні; yes', [false, true]],
  [' ; ', []],
])('reads "%s"', (text, values) => expect(typedSweepValues(text)).toEqual(values));
