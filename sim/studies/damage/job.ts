import { HOUR_S } from '../../../model/base/time.js';
import type { DamageDay } from '../../../model/damage/strikes.js';
import { withDamage } from '../../../model/scenario/disturb.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { studyOf } from '../../../model/scenario/schema/study.js';
import { drawDamage } from '../../day/damage-day.js';
import type { Day } from '../../day/work.js';
import { seedFor } from '../../kernel/random.js';
import { rounded } from '../../meters/base/meter.js';
import { replanAt, replanOnNews } from '../../planner/live/replanner.js';
import { longestDisruption, thinned } from './course.js';
import { ExpectedLosses } from './expected-losses.js';
import type { CaseOutcome, LossesByKind, RunOutcome } from './outcome.js';
import { Samples, type Sample } from './samples.js';
import type { StudyCase, StudySetting } from './setting.js';
import { measuresOf, studyDay, type StudiedDay } from './studied-day.js';
import { threatsOf } from './threats.js';

/** There is one spare, so only the first retarder to be struck gets it. Its repair overruns by the same factor as before. */
function withSpareRetarder(day: DamageDay, fittingHours: number): DamageDay {
  const expectedS = Math.round(fittingHours * HOUR_S);
  const at = day.strikes.findIndex((strike) => strike.kind === 'retarder' && strike.expectedS > expectedS);
  if (at < 0) return day;
  const strike = day.strikes[at];
  const repairS = Math.round((strike.repairS * expectedS) / strike.expectedS);
  return { ...day, strikes: day.strikes.with(at, { ...strike, expectedS, repairS }) };
}

function replanned(
  { undamaged, twin }: Sample,
  struck: Day,
  seed: number,
): { day: StudiedDay; undamagedGain: CaseOutcome['undamagedGain'] } {
  const momentsS: number[] = [];
  const day = studyDay(struck, replanOnNews(seed, struck.pricing.clearing, momentsS));
  const control = studyDay(undamaged, replanAt(seed, struck.pricing.clearing, momentsS));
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
): { day: StudiedDay; outcome: CaseOutcome; byKind: LossesByKind } {
  const { model, undamaged, twin, uses } = sample;
  const { dispatcher = 'traditional', spareRetarder } = studyCase;
  const study = studyOf(model.scenario);
  const drawn = drawDamage(model, seed);
  const damage = spareRetarder ? withSpareRetarder(drawn, study.spareRetarderHours) : drawn;
  const onlooker = model.damage && new ExpectedLosses(model, model.damage, seed);
  const struck = {
    ...undamaged,
    model: withDamage(model, damage),
    conditions: { ...undamaged.conditions, onlooker },
  };
  const isAsTwin =
    dispatcher === 'traditional' &&
    drawn.strikes.length + drawn.alerts.length === 0 &&
    !onlooker?.looks.length;
  const { day, ...ofReplanning } = studyCase.replan
    ? replanned(sample, struck, seed)
    : { day: isAsTwin ? twin : studyDay(struck, dispatcher) };
  const recovery = longestDisruption(day.course, twin.course, study.recoveryMargin);
  const byKind = onlooker?.byKind ?? {};
  const outcome = {
    id: studyCase.id,
    measures: measuresOf(struck.model, day, twin, byKind),
    threats: threatsOf(model, drawn),
    scriptedLoss: rounded(onlooker?.scriptedLoss ?? 0, 2),
    ...(recovery && { recovery }),
    ...(studyCase.kind !== 'mitigation' && { uses }),
    ...ofReplanning,
  };
  return { day, outcome, byKind };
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
      byKind: worked[0].byKind,
      course: thinned(worked[0].day.course, samples.of({}, run).twin.course),
    };
  };
}
