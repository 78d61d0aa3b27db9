import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { PaperOptions } from '../../viz/papers/shift/papers.js';
import { chooseShift } from '../../viz/papers/shift/shifts.js';

export interface PaperFlags {
  shift?: string;
  braking?: boolean;
  seed: number;
  out?: string;
}

/** Call it before the work, since it refuses a shift that the run lacks. */
export function paperOptions(
  model: YardModel,
  { shift, braking, seed, out }: PaperFlags,
  nowS?: number,
): PaperOptions {
  if (!out && (shift !== undefined || braking))
    throw new InputError(t`--shift and --braking need --out, the folder for the papers`);
  return { shift: chooseShift(model, shift, nowS), braking: braking ? { seed } : undefined };
}
