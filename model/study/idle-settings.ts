// Which settings act only through one kind of damage, and which cannot act in a study at all.
import { t } from '../base/language/language.js';
import type { DamageKind } from '../damage/schema.js';
import { targetsByName } from '../damage/strikes.js';
import type { YardModel } from '../scenario/model.js';

const OF_ROLLING =
  /^(yard\.hump\.(approachGradientPermille|pushMps|couplingLimitKmh|switchThrowS|retarder(ForceSpread|BiasSpread|Release)|releaseDelayS|radarErrorMps|trimmingMinPer100M|foulingMin|strayMin)$|weather\.(gustiness|gustS|swingDeg|windAngleDeg|humpBearingDeg)$|safety\.)/;

const OF_KIND: readonly (readonly [DamageKind, RegExp])[] = [
  ['power', /^damage\.(generator|dieselMin|dieselCostPerTrain)$/],
  ['retarder', /^damage\.slowdownPerRetarder$/],
  ['track', /^damage\.(lostShare|widenTracks|widenHours|wagonValue|specialCargoValue)$/],
];

/** A strike may give its own value of these. */
const OVERRIDDEN = ['repairHours', 'restorationCost', 'lostShare'] as const;

/** The one kind of damage through which a setting acts, if there is only one. */
export function kindBehind(path: string): DamageKind | undefined {
  const named = /^damage\.kinds\.(\w+)/.exec(path)?.[1] as DamageKind | undefined;
  return named ?? OF_KIND.find(([, paths]) => paths.test(path))?.[0];
}

function whyDamageIsIdle(model: YardModel, path: string): string | undefined {
  const kind = kindBehind(path);
  // Facts may bring strikes that the damage section does not list.
  if (!kind || !model.damage || model.scenario.facts?.length) return undefined;
  const { events, random } = model.damage.data;
  const byName = targetsByName(model);
  const sources = [...events, ...random.filter(({ perDay }) => perDay > 0)].filter(({ asset }) =>
    asset.some((name) => byName.get(name)?.some((target) => target.kind === kind)),
  );
  if (sources.length === 0) return t`The scenario has no damage of the kind that it acts on.`;
  const key = OVERRIDDEN.find((each) => path.endsWith(`.${each}`));
  return key && sources.every((source) => source[key] !== undefined)
    ? t`Every such strike in the scenario has its own value, which overrides this one.`
    : undefined;
}

/** Why no value of a setting can change a study. Undefined where one may. */
export function whyIdle(model: YardModel, path: string, rollsCuts: boolean): string | undefined {
  if (!rollsCuts && OF_ROLLING.test(path))
    return t`It acts only on rolling cuts, and this study humps by the norms.`;
  if (path.startsWith('disturbances.')) return t`A study draws damage, and no other disturbances.`;
  if (path === 'damage.lossSeed') return t`A study draws the losses anew in each run.`;
  if (Object.keys(model.usualTimes ?? {}).some((key) => path === `norms.${key}`))
    return t`Moves take their times from the layout, and not from this norm.`;
  return whyDamageIsIdle(model, path);
}
