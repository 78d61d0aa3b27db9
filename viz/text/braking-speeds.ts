import { t } from '../../model/base/language/language.js';
import type { Cut } from '../../sim/hump/cut.js';
import type { AdvisedHumping } from '../../sim/studies/braking/for-run.js';
import type { SheetCheck } from '../../sim/studies/braking/sheet-check.js';
import { formatNumber, tenths } from './format.js';

type Place = AdvisedHumping['job']['geometry']['places'][number];

/** None where the speeds did worse than the rule, so that nobody can follow them. */
export function shownPlaces({ job, check }: AdvisedHumping): readonly Place[] {
  return check.verdict === 'worse' ? [] : job.geometry.places;
}

/** Undefined where the cut does not roll through that place. */
export function speedAt({ speeds }: AdvisedHumping, cut: Cut, place: Place): number | undefined {
  return cut.byEngine || cut.route.rankOf(place) < 0 ? undefined : speeds[cut.index][place.position];
}

export function speedText(advice: AdvisedHumping, cut: Cut, place: Place): string {
  const kmh = speedAt(advice, cut, place);
  return kmh === undefined ? '' : tenths(kmh);
}

export function speedsLegend(): string {
  return t`Each figure is the speed, in km/h, at which the cut's last wheels should leave that place. Do not brake a cut that would leave more slowly. A blank means that it does not roll there.`;
}

export function verdictLine({ verdict }: SheetCheck): string {
  return {
    better: t`These speeds caused fewer incidents than the exit-speed rule.`,
    unproved: t`These speeds are not shown to be safer than the exit-speed rule.`,
    worse: t`No speeds are printed: those set beforehand caused more incidents, or harder ones, than the exit-speed rule. Brake by the rule, watching each track.`,
  }[verdict];
}

export function checkLine({ runs, incidentsPerCut, costSharePerCut, gapsM }: SheetCheck): string {
  const per100 = ({ exitSpeeds, rule }: SheetCheck['incidentsPerCut']): string =>
    t`${tenths(100 * exitSpeeds)} against ${tenths(100 * rule)} ## rule`;
  return t`Set speeds against the rule, in ${formatNumber(runs)} simulated humpings that they were not made for: ${per100(incidentsPerCut)} incidents per 100 cuts, ${per100(costSharePerCut)} if each is weighted by its speed, and ${formatNumber(gapsM.exitSpeeds)} against ${formatNumber(gapsM.rule)} m of gaps a train.`;
}
