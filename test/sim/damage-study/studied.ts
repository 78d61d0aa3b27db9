import { createStudyRunner } from '../../../sim/studies/damage/job.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { StudyTally } from '../../../sim/studies/damage/summary.js';
import { smallYard } from '../../support/small-yard.js';

export function studied(model, runs = 1, options = {}) {
  const setting = studySetting(model, { seed: 1, ...options });
  const runner = createStudyRunner(model, setting);
  const outcomes = Array.from({ length: runs }, (_, run) => runner(run));
  const tally = new StudyTally(setting);
  outcomes.forEach((outcome, run) => tally.add(run, outcome));
  return { model, setting, outcomes, result: tally.read() };
}

/** Undamaged, the train is received at 01:00, ready at 01:20, humped from 01:25 to 01:29 and gone at 02:09. */
export const struck = (events, damage = {}, more = {}) =>
  smallYard({
    trains: [['1', '01:00', 'AAAA']],
    damage: { lostShare: 0, repairSpread: 0, flatShunting: false, events, ...damage },
    ...more,
  });

export const HUMP_OUT = { at: '00:30', asset: 'hump', repairHours: 3, restorationCost: 5000 };

/** Fifteen trains of eight wagons a day, for a hump that takes about 13 min over each. */
export const busy = (more = {}) =>
  smallYard({
    traffic: {
      flows: [...'AB'].map((block) => ({ block, wagonsPerDay: 60 })),
      minWagons: 8,
      maxWagons: 8,
      warmStartDays: 1,
    },
    study: { trafficSamples: 3 },
    ...more,
  });
