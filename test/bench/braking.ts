import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { enumerate } from '../../sim/hump/control/enumeration.js';
import { cutsOf } from '../../sim/hump/cut.js';
import { rollingCuts, trainsAtCrest } from '../../sim/studies/braking/trains.js';
import { advise, CONTROLS } from '../../sim/studies/braking/controls.js';
import { compare, tallies } from '../../sim/studies/braking/study.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { publishedCuts, secondPositionProblem, taskOf, TEN_CUTS_HUMP } from '../sim/hump/control/cases.js';
import { exhaustiveCost } from '../sim/hump/control/other-searches.js';
import { report } from './tools.js';

const DAYS = [101, 102, 103];
const RUNS_A_TRAIN = 8;

/** The result of `work`, and its processor time in seconds. */
function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

/** Sixty of the day's wagons that may roll, in cuts of `size`, for the tracks of one train in turn. */
function sixtyWagons(model, train, size) {
  const wagons = model.wagons.filter(({ humping }) => humping !== 'barred').slice(0, 60);
  const tracks = [...train.job.tracks.keys()];
  const targets = wagons.map((_, at) => tracks[Math.floor(at / size) % tracks.length]);
  return { ...train, job: { ...train.job, cuts: cutsOf(model.geometry, wagons, targets) } };
}

/** Up to eight trains of each bundled hump's day, with the scatter of force that is assumed and with more. */
async function leadOverRule() {
  for (const name of ['station-s', 'large-hump', 'kalk-nord']) {
    const { scenario } = await readScenario(`scenarios/${name}`);
    for (const [retarderForceSpread, atMost] of [
      [0.1, 0.75],
      [0.15, 1],
    ]) {
      const model = compile({
        ...scenario,
        yard: { ...scenario.yard, hump: { ...scenario.yard.hump, retarderForceSpread } },
      });
      const all = trainsAtCrest(model, DAYS[0]).filter((train) => rollingCuts(train) > 0);
      const runs = all
        .filter((_, at) => at % Math.ceil(all.length / 8) === 0)
        .flatMap((train) => tallies(model, train, advise(model, train, DAYS[0]), DAYS[0], 2 * RUNS_A_TRAIN));
      const { rule, robust } = compare(model, runs).controls;
      for (const [key, scale, unit, limit] of [
        ['incidentsPerCut', 100, 'per 100 cuts', atMost],
        ['trimmingMin', 1, 'min', 1],
      ]) {
        const what = `${name}, scatter ${retarderForceSpread}, ${key}`;
        report(`${what} of rule`, scale * rule[key].mean, unit);
        report(`${what} of robust`, scale * robust[key].mean, unit, {
          atMost: limit * scale * rule[key].mean,
        });
      }
    }
  }
}

export default async function braking() {
  const { model: bundled, scenario } = await readScenario('scenarios/station-s');
  const [first] = trainsAtCrest(bundled, 1);
  for (const size of [3, 1]) {
    const [, seconds] = timed(() => advise(bundled, sixtyWagons(bundled, first, size), 1));
    report(`advice for 60 wagons in ${60 / size} cuts`, seconds, 's', { atMost: 2 });
  }

  const trains = DAYS.flatMap((seed) => {
    const model = compile(generateScenario(scenario, { days: 1, seed }));
    return trainsAtCrest(model, seed).map((train) => {
      const [advice, seconds] = timed(() => advise(model, train, seed));
      return {
        seconds,
        isOptimal: advice.mean.isOptimal,
        runs: tallies(model, train, advice, seed, RUNS_A_TRAIN),
      };
    });
  });
  report(
    `slowest advice of ${trains.length} trains`,
    Math.max(...trains.map(({ seconds }) => seconds)),
    's',
    { atMost: 2 },
  );
  report('trains with a proved meanResistance optimum', trains.filter(({ isOptimal }) => isOptimal).length);
  const { controls } = compare(
    bundled,
    trains.flatMap(({ runs }) => runs),
  );
  for (const name of CONTROLS) {
    const {
      incidentsPerCut: { mean, high },
      trimmingMin,
    } = controls[name];
    report(`${name}, incidents`, 100 * mean, `± ${(100 * (high - mean)).toFixed(1)} per 100 cuts`);
    report(`${name}, trimming`, trimmingMin.mean, 'min a train');
  }
  const ratio = (key) => controls.robust[key].mean / controls.meanResistance[key].mean;
  report('robust over meanResistance, incidents', ratio('incidentsPerCut'), '', { atMost: 0.5 });
  report('robust over meanResistance, trimming', ratio('trimmingMin'), '', { atMost: 1 });

  await leadOverRule();

  const problem = secondPositionProblem(taskOf(publishedCuts(1, 2), TEN_CUTS_HUMP));
  const differs = Math.abs(exhaustiveCost(problem) - enumerate(problem).best.cost);
  const sheets = problem.options[0].length * problem.options[1].length;
  report(`published cuts 1 and 2, cost against exhaustive search of ${sheets} sheets`, differs, '', {
    atMost: 0,
  });
}
