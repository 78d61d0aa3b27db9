import { median } from 'simple-statistics';
import { readInput } from '../../cli/files/input.js';
import { geneticAssignment } from '../../sim/studies/specialise/genetic.js';
import { objectiveOf } from '../../sim/studies/specialise/problem.js';
import { USUAL_GENERATIONS } from '../../sim/studies/specialise/study.js';
import { readProblem } from '../../sim/studies/specialise/tables.js';
import { humpyard, report } from './tools.js';

const [TRACKS, FLOWS] = ['tracks', 'flows'].map((table) => `test/fixtures/station-s-${table}.csv`);
const SEEDS = 30;

export default async function specialise() {
  const { objective, given } = humpyard('specialise', '--tracks', TRACKS, '--flows', FLOWS);
  report('station S, the published assignment', given.objective);
  report('station S, the best found', objective, '', { atMost: 19_721.5 });

  const { problem } = await readProblem(await readInput(TRACKS), await readInput(FLOWS), console.log);
  const reached = Array.from({ length: SEEDS }, (_, at) =>
    objectiveOf(problem, geneticAssignment(problem, { seed: at + 1, generations: USUAL_GENERATIONS })),
  );
  report(`the genetic algorithm alone, median of ${SEEDS} seeds`, median(reached));
  report('its worst seed', Math.max(...reached));
  report('seeds that reach the best', reached.filter((value) => value === objective).length);

  const startMs = performance.now();
  const { exact } = humpyard('specialise', 'large-hump');
  report('large-hump, the whole command', (performance.now() - startMs) / 1000, 's');
  report('its gap to the lower bound', 100 * (1 - exact.lowerBound / exact.objective), '%');
}
