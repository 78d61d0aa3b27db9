import { mean, median } from 'simple-statistics';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { randomStream } from '../../sim/kernel/random.js';
import { estimate, replayOf } from '../../sim/studies/calibration/estimate.js';
import { isChange } from '../../sim/studies/calibration/findings.js';
import { calibrate } from '../../sim/studies/calibration/study.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { madeFacts, SMALL_STATION } from '../support/made-facts.js';
import { report } from './tools.js';

const SEEDS = [101, 102, 103, 104];
const CHIEF =
  'humpWagonsPerMin pullMin arrivalInspectionMin departureInspectionMin transitInspectionMin engineReturnMin'.split(
    ' ',
  );
const MINOR =
  'receptionMin humpApproachMin setByEngineMin trimmingMinPerWagon pullExtraTrackMin pullMinPerWagon barrierShuntMin departureHeadwayMin'.split(
    ' ',
  );
const DIRECT = ['humpWagonsPerMin', 'pullMin', 'arrivalInspectionMin'];
const ROUGH = {
  workSpread: 0.15,
  lateTrainShare: 0.4,
  lateMeanMin: 25,
  earlyTrainShare: 0.2,
  earlyMeanMin: 12,
};

/** Which norms differ from the scenario's, and how the facts are kept. */
const CONDITIONS = {
  'exact, all norms changed': { keys: [...CHIEF, ...MINOR], fixedMin: 1.5, isTarget: true, isTried: true },
  'sloppy, chief norms changed': { keys: CHIEF, sloppy: true, isTarget: true },
  'sloppy and spread, chief norms changed': { keys: CHIEF, sloppy: true, disturbances: ROUGH, isTried: true },
  'sloppy and spread, all norms changed': {
    keys: [...CHIEF, ...MINOR],
    fixedMin: 1.5,
    sloppy: true,
    disturbances: ROUGH,
  },
  'sloppy and spread, chief norms changed, inspections reported': {
    keys: CHIEF,
    sloppy: true,
    disturbances: ROUGH,
    inspected: true,
  },
};

async function yards() {
  const [station, dibrovna] = await Promise.all(
    ['station-s', 'dibrovna'].map(async (name) => (await readScenario(name, () => undefined)).scenario),
  );
  const hump = { ...station.yard.hump, profile: undefined, retarders: undefined, switches: undefined };
  return {
    'station-s': station,
    'station-s by norms': { ...station, yard: { ...station.yard, layout: undefined, hump } },
    dibrovna,
    small: SMALL_STATION,
  };
}

/** Each is 15 to 35 % off, either way. */
function otherNorms({ norms }, { keys, fixedMin }, seed) {
  const random = randomStream(seed, 'true norms');
  const off = () => 1 + (random() < 0.5 ? -1 : 1) * (0.15 + 0.2 * random());
  return {
    ...Object.fromEntries(keys.map((key) => [key, norms[key] * off()])),
    ...(fixedMin && { humpFixedMin: fixedMin }),
  };
}

function week(yard, condition, seed) {
  const scenario = generateScenario(yard, { days: 7, seed });
  const norms = otherNorms(scenario, condition, seed);
  const hump = scenario.yard.hump.profile ? 'physics' : 'norms';
  const model = compile({ ...scenario, facts: madeFacts(scenario, { ...condition, norms, seed, hump }) });
  const { estimates, trial } = condition.isTried
    ? calibrate(model, 1)
    : { estimates: estimate(model, model.past, replayOf(model, model.past), 1), trial: undefined };
  const truths = { ...norms, ...condition.disturbances };
  const findings = [...estimates.norms, ...(condition.disturbances ? estimates.disturbances : [])];
  return { trial, findings: findings.map((each) => ({ ...each, truth: truths[each.key] ?? each.given })) };
}

const errorOf = ({ value, truth }) => Math.abs(value / truth - 1);
const percent = (share) => (100 * share).toFixed(1);
const covers = ({ low, high, truth }) => low - 0.005 * truth <= truth && truth <= high + 0.005 * truth;

function describe(key, findings) {
  const found = findings.filter(isChange);
  const errors = found.map(errorOf);
  const missing = new Set(findings.filter((each) => !isChange(each)).map(({ yard }) => yard));
  const summary = `found ${found.length} of ${findings.length}${missing.size > 0 ? ` (not always on ${[...missing].join(', ')})` : ''}`;
  if (found.length === 0) return console.log(`    ${key}: ${summary}`);
  const bias = mean(found.map(({ value, truth }) => value / truth - 1));
  const within = errors.filter((error) => error <= 0.1).length;
  console.log(
    `    ${key}: ${summary}, ${within} within 10 %; error median ${percent(median(errors))} %, worst ${percent(Math.max(...errors))} %, bias ${percent(bias)} %; ${found.filter(covers).length} intervals cover`,
  );
}

function describeTrials(flows) {
  for (const name of ['reception', 'humping', 'accumulation', 'forming', 'departure', 'total']) {
    const rows = flows.map((flow) => flow.elements.find(({ element }) => element === name) ?? flow.total);
    const [before, after] = ['before', 'after'].map((when) =>
      rows.map((row) => Math.abs(row[when] / row.real - 1)),
    );
    console.log(
      `    dwell, ${name}: mean error ${percent(mean(before))} % before, ${percent(mean(after))} % after, worst ${percent(Math.max(...after))} %`,
    );
  }
}

export default async function calibration() {
  const all = Object.entries(await yards());
  for (const [name, condition] of Object.entries(CONDITIONS)) {
    console.log(`  ${name}`);
    const weeks = all.flatMap(([yard, scenario]) =>
      SEEDS.map((seed) => ({ yard, ...week(scenario, condition, seed) })),
    );
    const findings = weeks.flatMap(({ yard, findings }) => findings.map((each) => ({ ...each, yard })));
    const differing = findings.filter(({ given, truth }) => given !== truth);
    for (const key of new Set(differing.map((each) => each.key)))
      describe(
        key,
        differing.filter((each) => each.key === key),
      );
    if (condition.isTarget) {
      const chief = differing.filter(({ key }) => DIRECT.includes(key));
      report(
        '  worst error of humping, pulls and arrival inspection',
        100 * Math.max(...chief.map(errorOf)),
        '%',
        { atMost: 10 },
      );
    }
    const intervals = findings.filter(({ low, key }) => low !== undefined && key !== 'lateMaxMin');
    report(
      '  intervals that hold the true value',
      (100 * intervals.filter(covers).length) / intervals.length,
      `% of ${intervals.length}`,
    );
    const unchanged = findings.filter(({ given, truth, key }) => given === truth && key !== 'lateMaxMin');
    const spoilt = unchanged.filter((each) => each.value !== each.truth && errorOf(each) > 0.1);
    report('  right norms that were moved by over 10 %', spoilt.length, `of ${unchanged.length}`);
    if (condition.isTried) describeTrials(weeks.map(({ trial }) => trial.flows[0]));
  }
}
