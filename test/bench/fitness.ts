import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

/** The same few lines for any checkout, whose planner has its base in one of two folders. */
const probeFor = (planner) => `
  import { readScenario } from '../../cli/files/load.js';
  import { sampleGenome } from '../../sim/dispatch/genome/variation.js';
  import { randomStream } from '../../sim/kernel/random.js';
  import { createEvaluator } from '../../${planner}/evaluation.js';
  import { PlanningProblem } from '../../${planner}/problem.js';

  const [scenario, repeats] = [process.argv[2], Number(process.argv[3])];
  const problem = new PlanningProblem((await readScenario(scenario)).model, { seed: 1 });
  const [evaluate, random] = [createEvaluator(problem), randomStream(1)];
  const genomes = Array.from({ length: 16 }, () => sampleGenome(problem.layout, random));
  const times = Array.from({ length: 2 * repeats }, (_, round) => {
    const startMs = performance.now();
    evaluate(genomes[round % genomes.length]);
    return performance.now() - startMs;
  });
  console.log(times.slice(repeats).sort((a, b) => a - b)[repeats >> 1]);
`;

/** Gives what times a checkout's fitness in a process of its own: the median in ms, once the compiler has warmed to it. */
export async function fitnessTimer(checkout) {
  const planner = existsSync(join(checkout, 'sim/planner/base')) ? 'sim/planner/base' : 'sim/planner';
  mkdirSync(join(checkout, 'out/fitness'), { recursive: true });
  writeFileSync(join(checkout, 'out/fitness/probe.js'), probeFor(planner));
  await build({
    root: checkout,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { ssr: 'out/fitness/probe.js', target: 'node20', outDir: 'out/fitness/built' },
  });
  const probe = join(checkout, 'out/fitness/built/probe.js');
  return (scenario, repeats) => Number(execFileSync(process.execPath, [probe, scenario, String(repeats)]));
}
