import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { countLocomotives, expectLocomotive } from '../work/locomotives.js';
import { closedObstacle } from '../state/obstacle.js';
import type { Procedure } from './procedure.js';

export const lightRun: Procedure<'call' | 'send'> = {
  obstacle(yard, { kind, direction }) {
    const isLacking =
      direction.locomotives === undefined ||
      (kind === 'send' && yard.locomotives[direction.index].free === 0);
    const atStationS = kind === 'call' ? yard.nowS + yard.durations.lightRunS : yard.nowS;
    return isLacking ? { kind: 'noLocomotive', direction } : closedObstacle(yard, direction, atStationS);
  },

  start(yard, operation) {
    const { kind, direction } = operation;
    const dueS = yard.nowS + yard.durations.lightRunS;
    const atEnd = kind === 'call' ? (): void => countLocomotives(yard, direction, 1) : undefined;
    yard.charge('locomotives', yard.durations.lightRunS);
    yard.performRegardless(operation, { kind: 'light', assets: [direction], dueS, atEnd });
    if (kind === 'call') return expectLocomotive(yard, direction, dueS);
    yard.locomotives[direction.index].free--;
    countLocomotives(yard, direction, -1);
  },

  write: ({ kind, direction }) => ({ do: kind, direction: direction.id }),

  read: (_yard, step) => ({ operation: { kind: step.do, direction: step.direction } }),

  words: (step) => ({
    noun: step.do === 'call' ? t`call ## operation` : t`light run ## operation`,
    failure: t`A locomotive for ${shownName(step.direction.id)} can't run light`,
  }),
};
