import { HOUR_S } from '../../../model/base/time.js';
import { NO_DAMAGE, type DamageDay } from '../../../model/damage/strikes.js';
import { withDamage } from '../../../model/disturbance/damage-script.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { studyOf } from '../../../model/scenario/schema/study.js';
import { drawDamage } from '../../day/damage-day.js';
import { traditionalDispatcher } from '../../dispatch/traditional.js';
import { rounded } from '../../meters/base/meter.js';
import { replanAt, replanOnNews } from '../../planner/live/replanner.js';
import { longestDisruption, thinned } from './course.js';
import type { CaseOutcome, RunOutcome } from './outcome.js';
import { Samples, seedFor, type Sample } from './samples.js';
import type { StudyCase, StudySetting } from './setting.js';
import { measuresOf, workedDay, type WorkedDay } from './worked-day.js';

/** There is one spare, so only the first retarder to be struck gets it. Its repair keeps its luck. */
function withSpareRetarder(day: DamageDay, fittingHours: number): DamageDay {
  const expectedS = Math.round(fittingHours * HOUR_S);
  const at = day.strikes.findIndex((strike) => strike.kind === 'retarder' && strike.expectedS > expectedS);
  if (at < 0) return day;
  const strike = day.strikes[at];
  const repairS = Math.round((strike.repairS * expectedS) / strike.expectedS);
  return { ...day, strikes: day.strikes.with(at, { ...strike, expectedS, repairS }) };
}

function replanned(
  { model, conditions, twin }: Sample,
  struck: YardModel,
  seed: number,
): { day: WorkedDay; undamagedGain: CaseOutcome['undamagedGain'] } {
  const momentsS: number[] = [];
  const day = workedDay(struck, replanOnNews(seed, momentsS), conditions);
  const control = workedDay(withDamage(model, NO_DAMAGE), replanAt(seed, momentsS), conditions);
  const undamagedGain = {
    cost: rounded(twin.figures.cost - control.figures.cost, 2),
    wagonHours: rounded(twin.course.wagonHours - control.course.wagonHours, 3),
  };
  return { day, undamagedGain };
}

function runCase(
  studyCase: StudyCase,
  sample: Sample,
  seed: number,
): { day: WorkedDay; outcome: CaseOutcome } {
  const { model, conditions, twin, uses } = sample;
  const study = studyOf(model.scenario);
  const drawn = drawDamage(model, seed);
  const struck = withDamage(
    model,
    studyCase.spareRetarder ? withSpareRetarder(drawn, study.spareRetarderHours) : drawn,
  );
  const isQuiet = drawn.strikes.length + drawn.alerts.length === 0;
  const { day, ...ofReplanning } = studyCase.replan
    ? replanned(sample, struck, seed)
    : { day: isQuiet ? twin : workedDay(struck, traditionalDispatcher, conditions) };
  const recovery = longestDisruption(day.course, twin.course, study.recoveryMargin);
  const outcome = {
    id: studyCase.id,
    measures: measuresOf(struck, day, twin),
    ...(recovery && { recovery }),
    ...(studyCase.kind !== 'mitigation' && { uses }),
    ...ofReplanning,
  };
  return { day, outcome };
}

/** Runs are numbered from 0. An outcome depends on the scenario, the setting and that number alone. */
export function createStudyRunner(model: YardModel, setting: StudySetting): (run: number) => RunOutcome {
  const samples = new Samples(model, setting);
  const replannedRuns = studyOf(model.scenario).replanning.runs;
  return (run) => {
    const seed = seedFor(setting.seed, 'study damage', run);
    const worked = setting.cases
      .filter(({ replan }) => !replan || run < replannedRuns)
      .map((studyCase) => runCase(studyCase, samples.of(studyCase.changes, run), seed));
    return {
      run,
      cases: worked.map(({ outcome }) => outcome),
      course: thinned(worked[0].day.course, samples.of({}, run).twin.course),
    };
  };
}
