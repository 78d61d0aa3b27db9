import { MINUTE_S } from '../../../../model/base/time.js';
import { CONVENTIONAL_WAGON_CM } from '../../../../model/yard/wagon-defaults.js';
import type { HumpMode } from '../../../day/run.js';
import { Durations } from '../../../yard/state/durations.js';
import type { Question } from '../fitting/question.js';
import type { Log } from './log.js';
import { sumsQuestion } from './sums.js';

const USUAL_WAGONS = 50;

/** By the norms a humping grows with its wagons. Under physics it grows with its length, and has no fixed part. */
export function humpingQuestion({ model, visits }: Log, mode: HumpMode): Question {
  const aMinuteACut = new Durations({ ...model.scenario.norms, setByEngineMin: 1 });
  const sums = visits.flatMap(({ at, inbound }) => {
    const { 'hump-start': fromMin, 'hump-end': toMin } = at;
    if (!inbound || inbound.direction || fromMin === undefined || toMin === undefined) return [];
    // One time was written for both.
    if (fromMin === toMin) return [];
    const counts = {
      humpFixedMin: Number(mode === 'norms'),
      humpWagonsPerMin: mode === 'norms' ? inbound.wagons.length : inbound.lengthCm / CONVENTIONAL_WAGON_CM,
      setByEngineMin: aMinuteACut.settingS(inbound.wagons) / MINUTE_S,
    };
    return { fromMin, toMin, counts };
  });
  // Some yards allow every train much the same time.
  const { humpFixedMin, humpWagonsPerMin } = model.scenario.norms;
  const isFixed = mode === 'norms' && humpFixedMin > USUAL_WAGONS / humpWagonsPerMin;
  return isFixed
    ? sumsQuestion(sums, ['humpWagonsPerMin', 'setByEngineMin', 'humpFixedMin'], ['humpFixedMin'])
    : sumsQuestion(sums, ['humpFixedMin', 'setByEngineMin', 'humpWagonsPerMin'], ['humpWagonsPerMin']);
}
