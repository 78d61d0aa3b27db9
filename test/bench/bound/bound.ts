import { AnyPulls } from './any-pulls.js';
import { Bowl } from './bowl.js';
import { Hump } from './hump.js';
import { meanDwellMin, noWaitingMin, type Problem } from './problem.js';
import { SinglePulls } from './single-pulls.js';

const PERIOD_MIN = 5;
/** How far a deadline moves in a round, and other prices in proportion. The bound holds whatever these are. */
const FIRST_STEP_MIN = 40;
const LAST_STEP_MIN = 0.3;
const STEPS = { waitRate: 0.05, fillerPrice: 0.3, humpFee: 22, rent: 1.5, trainProfit: 10 };
const EXACT_EVERY_ROUNDS = 50;

/** No schedule has a lower mean dwell, or none with `onePull` a train. docs/models/ras-bound.md says why. */
export function dwellBoundMin(problem: Problem, { onePull = false, rounds = 600 } = {}): number {
  if (Math.min(problem.pullMin + problem.engineReturnMin, problem.departureHeadwayMin) < PERIOD_MIN)
    throw new Error(`The bound needs pulls and departures ${PERIOD_MIN} min apart or more.`);
  const hump = new Hump(problem, PERIOD_MIN);
  const bowl = new Bowl(problem, hump.queue, PERIOD_MIN);
  const engines = new (onePull ? SinglePulls : AnyPulls)(problem, bowl, PERIOD_MIN);
  const wagons = hump.queue.reduce((sum, { train }) => sum + train.blocks.length, 0);
  const meanArrivalMin = problem.horizonMin - meanDwellMin(problem, () => Infinity);

  let boundMin = noWaitingMin(problem);
  for (let round = 1; round <= rounds; round++) {
    const stepMin = FIRST_STEP_MIN * (LAST_STEP_MIN / FIRST_STEP_MIN) ** (round / rounds);
    // Only a round that looks at every possible train proves anything.
    const exact = (rounds - round) % EXACT_EVERY_ROUNDS === 0;
    engines.leastSize.open(stepMin * STEPS.trainProfit, exact);
    bowl.open();
    const leavingsMin = hump.leastCharge() - engines.mostProfit() + bowl.close();
    if (exact) boundMin = Math.max(boundMin, leavingsMin / wagons - meanArrivalMin);

    bowl.deadlines.adjust(stepMin);
    bowl.waitRates.adjust(stepMin * STEPS.waitRate);
    bowl.fillerPrices.adjust(stepMin * STEPS.fillerPrice);
    hump.fees.adjust(stepMin * STEPS.humpFee);
    if (engines instanceof AnyPulls) engines.rents.adjust(stepMin * STEPS.rent);
  }
  return boundMin;
}
