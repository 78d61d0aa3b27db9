import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { runYard, yardEvents } from '../../sim/day/run.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { Durations } from '../../sim/yard/state/durations.js';
import { medianMs, report } from './tools.js';

const DAYS = 10;

/** The same trains are timed both ways: as they rolled, and by the norms. */
function compare(name, scenario) {
  const model = compile(generateScenario(scenario, { days: DAYS, seed: 2 }));
  const durations = new Durations(scenario.norms);
  const total = { trains: 0, physicsS: 0, normsS: 0, cuts: 0, hard: 0, others: 0, gapsM: 0 };
  yardEvents(model, { hump: 'physics' }).subscribe(({ type, atS, work }) => {
    if (type !== 'began' || work.kind !== 'humping') return;
    const { operation, rollings } = work;
    total.physicsS += work.next.dueS - atS;
    total.trains++;
    total.normsS += durations.humpingS(operation.wagons) + durations.trimmingS(operation.wagons.length);
    for (const { descent } of rollings) {
      total.cuts += descent.runs.length;
      total.gapsM += descent.gapsM;
      for (const { kind } of descent.incidents) total[kind === 'hard-coupling' ? 'hard' : 'others']++;
    }
  });
  const { trains, physicsS, normsS, cuts, hard, others, gapsM } = total;
  report(`${name}: humping and trimming under physics`, physicsS / trains / 60, 'min a train');
  report(`${name}: by the norms`, normsS / trains / 60, 'min a train');
  report(`${name}: the norms are off by`, 100 * Math.abs(normsS / physicsS - 1), '%', { atMost: 10 });
  report(`${name}: hard couplings`, (100 * hard) / cuts, 'in 100 cuts');
  report(`${name}: other incidents`, (100 * others) / cuts, 'in 100 cuts');
  report(`${name}: gaps`, gapsM / trains, 'm a train');
  const busyS = physicsS + trains * durations.humpIntervalS;
  report(`${name}: the crest is in use`, (100 * busyS) / model.horizonS, '% of the time');
}

export default async function physics() {
  const large = await readScenario('large-hump');
  const dayMs = medianMs((seed) => runYard(large.model, { hump: 'physics', seed }), 3);
  report('a large-hump day with physics', dayMs, 'ms', { atMost: 1000 });
  compare('large-hump', large.scenario);
  compare('station-s', (await readScenario('station-s')).scenario);
}
