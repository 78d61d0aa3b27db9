import { sum } from 'simple-statistics';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { located } from '../../model/formats/text/source.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Problem } from '../../sim/studies/specialise/problem.js';
import { respecialised } from '../../sim/studies/specialise/respecialise.js';
import { specialiseByFormula } from '../../sim/studies/specialise/study.js';
import { assignmentCsv, readProblem } from '../../sim/studies/specialise/tables.js';
import { specialiseInTwin } from '../../sim/studies/specialise/twin.js';
import { yardProblem } from '../../sim/studies/specialise/yard-problem.js';
import {
  specialisationJson,
  specialisationLines,
  type Specialisation,
} from '../../viz/text/specialisation.js';
import { printNotice, readInput } from '../files/input.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { derivedScenarioFiles, SCENARIO_FILES } from '../files/results.js';
import { printJson, printLines } from '../terminal/print.js';
import { nowAndThen } from '../terminal/progress.js';

const USUAL_IN_TWIN = { wagons: 5000, leastGenerations: 1, mostGenerations: 20 };
const ASSIGNMENT_FILE = 'assignment.csv';

interface Options {
  tracks?: string;
  flows?: string;
  score: 'formula' | 'twin';
  generations?: number;
  seed: number;
  out?: string;
  json?: boolean;
}

/** About the same wait for a small yard and a large one. */
function usualTwinGenerations({ blocks }: Problem): number {
  const { wagons, leastGenerations, mostGenerations } = USUAL_IN_TWIN;
  const affordable = Math.floor(wagons / sum(blocks.map(({ wagonsPerDay }) => wagonsPerDay)));
  return Math.min(mostGenerations, Math.max(leastGenerations, affordable));
}

function progressNote(): () => void {
  const tell = nowAndThen();
  let trials = 0;
  return () => tell(t`Trial ${++trials} in the twin`);
}

function specialiseYard(model: YardModel, { score, seed, generations }: Options): Specialisation {
  const { problem, given } = yardProblem(model);
  if (score === 'formula')
    return { problem, given, ...specialiseByFormula(problem, { given, seed, generations }) };
  const { assignment: byFormula, comparison } = specialiseByFormula(problem, { given, seed });
  const { assignment, report } = specialiseInTwin(
    model,
    problem,
    { present: given, byFormula },
    {
      seed,
      generations: generations ?? usualTwinGenerations(problem),
      onScored: progressNote(),
    },
  );
  return {
    problem,
    given,
    assignment,
    comparison,
    twin: { ...report, currency: model.scenario.costs.currency },
  };
}

async function fromScenario(name: string, options: Options): Promise<Specialisation> {
  const source = await readScenario(name);
  const { model, locate, inputs } = source;
  if (options.out) checkOutput(options.out, SCENARIO_FILES, inputs);
  const result = located(locate, () => specialiseYard(model, options));
  if (!options.out) return result;
  const { scenario } = located(locate, () =>
    compile(respecialised(model, result.problem, result.assignment)),
  );
  const origin = t`Tracks specialised with --score ${options.score} --seed ${options.seed}`;
  await writeOutput(options.out, derivedScenarioFiles(scenario, source, origin), inputs);
  return result;
}

async function fromTables(options: Options): Promise<Specialisation> {
  const { tracks, flows, score, seed, generations, out } = options;
  if (!tracks || !flows) throw new InputError(t`Give a scenario, or both --tracks and --flows.`);
  if (score === 'twin')
    throw new InputError(t`--score twin needs a scenario: two tables are not enough to simulate a yard.`);
  const { problem, given } = await readProblem(await readInput(tracks), await readInput(flows), printNotice);
  if (out) checkOutput(out, [ASSIGNMENT_FILE], [tracks, flows]);
  const result = specialiseByFormula(problem, { given, seed, generations });
  if (out)
    await writeOutput(out, { [ASSIGNMENT_FILE]: assignmentCsv(problem, result.assignment) }, [tracks, flows]);
  return { problem, given, ...result };
}

export default async function specialise(name: string | undefined, options: Options): Promise<void> {
  const { tracks, flows, out, json } = options;
  if (name && (tracks ?? flows)) throw new InputError(t`Give a scenario or --tracks and --flows, not both.`);
  const result = await (name ? fromScenario(name, options) : fromTables(options));
  if (json) return printJson(specialisationJson(result));
  printLines(
    ...specialisationLines(result),
    ...(out ? [name ? t`Wrote the scenario to ${out}` : t`Wrote ${ASSIGNMENT_FILE} to ${out}`] : []),
  );
}
