// Why a study cannot decide, and what to do about it.
import { t } from '../../model/base/language/language.js';
import { valueText } from '../../model/base/names.js';
import { runsToMeet } from '../../sim/studies/damage/doubt.js';
import type { Threat } from '../../sim/studies/damage/outcome.js';
import { amount } from './format.js';
import { KIND_NAMES } from './loss-kinds.js';
import type { StudyInput } from './study-input.js';

const MOST_NAMED = 3;

function threatName({ model }: StudyInput, { kind, source = 0 }: Threat): string {
  if (kind === 'alert') return t`Alerts ## as a threat`;
  const hazards = model.damage?.hazards ?? [];
  const alike = hazards.filter(({ targets }) => targets.some((target) => target.kind === kind));
  const which = alike.length > 1 && hazards[source] ? ` (${valueText('asset', hazards[source].asset)})` : '';
  return KIND_NAMES[kind] + which;
}

/** How few runs met these threats, of which the first are the rarest. */
export function rarityWords(input: StudyInput, threats: readonly Threat[], runs: number): string {
  const counts = threats
    .slice(0, MOST_NAMED)
    .map((threat) => t`${threatName(input, threat)} in ${amount(threat.metRuns)} of ${amount(runs)}`);
  if (threats.length > MOST_NAMED) counts.push(t`and others ## threats`);
  return t`too few runs met the random damage (${counts.join('; ')}), so make about ${amount(runsToMeet(threats))} runs`;
}

export function sameTrainsWords({ model }: StudyInput): string[] {
  return [
    t`Every run has the same trains and the same strike on a track, so a change may gain or lose only because it puts other wagons there at that moment. More runs do not even that out.`,
    model.scenario.traffic
      ? t`To settle it, tick “Draw other trains” in the page, or add --draw-traffic to the command.`
      : t`To settle it, try the strike at other times, or study other days' trains.`,
  ];
}
