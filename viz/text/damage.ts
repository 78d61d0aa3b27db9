import { CORDON, isCordon, type Strike } from '../../model/damage/strikes.js';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { HOUR_S } from '../../model/base/time.js';
import type { DamageLog, OutageRecord } from '../../sim/meters/damage-log.js';
import type { Figures } from '../../sim/meters/base/results.js';
import { counted, formatNumber } from './format.js';

export function outageHeadings(): string[] {
  return [t`Damage`, t`Effect`, t`Struck`, t`Repair began`, t`Restored`, t`Hours out`];
}

/** `Track 17`, `Hump`, `Cordon round 17`. */
export function strikeName(strike: Strike): string {
  const { id, kind } = strike;
  if (isCordon(strike)) return t`Cordon round ${id.slice(CORDON.length)}`;
  const which = id.startsWith(kind) ? id.slice(kind.length) : ` ${id}`;
  return {
    hump: t`Hump${which}`,
    retarder: t`Retarder${which}`,
    switch: t`Switch${which}`,
    track: t`Track${which}`,
    line: t`Line${which}`,
    engine: t`Engine${which}`,
    power: t`Power${which}`,
  }[kind];
}

function effectOf({ damage }: YardModel, { strike, assets }: Readonly<OutageRecord>): string {
  const withoutHump = damage?.data.flatShunting ? t`flat shunting` : t`no sorting`;
  if (strike.kind === 'hump') return withoutHump;
  if (strike.kind === 'retarder') return t`slower humping`;
  if (strike.kind === 'power') return t`diesel traction` + (damage?.data.generator ? '' : `, ${withoutHump}`);
  if (strike.kind === 'engine') return t`out of use`;
  return t`closes ${assets.map(({ id }) => id).join(', ')}`;
}

export function outageRows(model: YardModel, { outages }: DamageLog): string[][] {
  const { calendar, horizonS } = model;
  return outages.map((outage) => {
    const { strike, repairFromS, restoredS } = outage;
    const hours = formatNumber(((restoredS ?? horizonS) - strike.atS) / HOUR_S, 1);
    const withoutRepair = strike.kind === 'power' || isCordon(strike) ? t`needs no crew` : t`not yet`;
    return [
      strikeName(strike),
      effectOf(model, outage),
      calendar.label(strike.atS),
      repairFromS === undefined ? withoutRepair : calendar.label(repairFromS),
      ...(restoredS === undefined ? [t`not yet`, t`over ${hours}`] : [calendar.label(restoredS), hours]),
    ];
  });
}

/** The alerts in one sentence and, given the figures without damage, what the damage cost in another. */
export function damageSentences(
  { scenario }: YardModel,
  { alerts, outages }: DamageLog,
  figures: Figures,
  undamaged?: Figures,
): string[] {
  if (alerts.length + outages.length === 0) return [t`No damage and no alert in this run.`];
  const hours = alerts.reduce((sum, { startS, endS }) => sum + endS - startS, 0) / HOUR_S;
  const sentences = [];
  if (alerts.length > 0)
    sentences.push(
      t`${counted(alerts.length, 'alert')} stopped outdoor work for ${formatNumber(hours, 1)} h.`,
    );
  if (undamaged) {
    const money = (amount: number): string => `${formatNumber(amount)} ${scenario.costs.currency}`;
    const extra = money(figures.cost - undamaged.cost);
    const standing = money(figures.costTerms.wagonHours - undamaged.costTerms.wagonHours);
    sentences.push(
      t`Undamaged, the same traffic costs ${money(undamaged.cost)}. Damage and alerts add ${extra}, of which ${standing} is extra standing time.`,
    );
  }
  return sentences;
}
