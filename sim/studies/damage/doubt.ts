// An interval knows only the runs that were made. This tells where those cannot decide on a change.
import { kindBehind } from '../../../model/study/idle-settings.js';
import type { Threat } from './outcome.js';
import type { CaseResult, Doubt, Saving } from './result.js';
import type { StudyCase, StudySetting } from './setting.js';

/** What a threat does to the traffic is not judged from fewer runs that met it. An assumption. */
const FEWEST_MET = 10;

/** These change what a strike destroys, and leave every wagon where it stood. */
const OF_LOSSES = /^(damage\.(events$|wagonValue|specialCargoValue|.*(lostShare|restorationCost)$)|risk\.)/;

/** A study prices these by expectation, whether or not a strike came. */
const OF_PRICES = /^damage\.(wagonValue|specialCargoValue|.*restorationCost)$/;

export function rarelyMet({ threats, runs }: CaseResult): Threat[] {
  return threats.filter(({ metRuns }) => metRuns < Math.min(FEWEST_MET, runs));
}

/** A round number of runs in which each threat should come half as often again as it must. */
export function runsToMeet(threats: readonly Threat[]): number {
  const runs = (1.5 * FEWEST_MET) / -Math.expm1(-Math.min(...threats.map(({ perRun }) => perRun)));
  const step = 10 ** Math.floor(Math.log10(runs));
  return step * Math.ceil(runs / step);
}

/** Tells the threats that a setting is aimed at. Undefined if it is aimed at none in particular. */
function aimOf(path: string): ((threat: Threat) => boolean) | undefined {
  const source = /^damage\.random\.(\d+)/.exec(path)?.[1];
  if (source) return (threat) => threat.source === Number(source);
  const kind = path.startsWith('damage.randomAlerts') ? 'alert' : kindBehind(path);
  return kind && ((threat) => threat.kind === kind);
}

function unmetBy({ changes, spareRetarder, replan }: StudyCase, result: CaseResult, pays: boolean): Threat[] {
  const paths = [...Object.keys(changes), ...(spareRetarder ? ['damage.kinds.retarder.repairHours'] : [])];
  const aims = paths.filter((path) => !OF_PRICES.test(path)).map(aimOf);
  const isGeneral = replan || paths.length === 0 || aims.includes(undefined);
  // A general change that shows in most runs is judged by those. One that seldom shows may wait for any threat.
  const seldomShows = result.changedRuns < Math.min(FEWEST_MET, result.runs);
  // One that pays already, as on a scripted strike, need not wait for the damage that would add to its gain.
  if (pays && !seldomShows) return [];
  return rarelyMet(result).filter(
    (threat) => (isGeneral && seldomShows) || aims.some((aim) => aim?.(threat)),
  );
}

export function doubtOn(
  studyCase: StudyCase,
  result: CaseResult,
  { atScriptedStrikes, cost }: Saving,
  { trafficSamples, days }: StudySetting,
): { doubt?: Doubt } {
  const paths = Object.keys(studyCase.changes);
  const movesWagons = studyCase.replan || paths.length === 0 || !paths.every((path) => OF_LOSSES.test(path));
  if (trafficSamples === 0 && movesWagons && (atScriptedStrikes.low > 0 || atScriptedStrikes.high < 0))
    return { doubt: { why: 'sameTrains' } };
  const threats = unmetBy(studyCase, result, cost.low > studyCase.costPerDay * days);
  return threats.length > 0 ? { doubt: { why: 'rareDamage', threats } } : {};
}
