import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import { CORDON, isCordon, type Strike } from '../../model/damage/strikes.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { DamageLog, OutageRecord } from '../../sim/meters/damage-log.js';
import type { YardEvent } from '../../sim/yard/state/events.js';
import { counted, formatNumber, money } from './format.js';
import type { Rows } from './table.js';

/** One branch's retarder, by its default name or its own. */
function unitName(id: string): string {
  const [, position, isSwitch, before] = /^retarder (\d) at (switch )?(.+)$/.exec(id) ?? [];
  if (!before) return t`Retarder ${id.replace(/^retarder /, '')} ## unit`;
  return isSwitch ? t`Retarder ${position} at switch ${before}` : t`Retarder ${position} at ${before}`;
}

/** `Track 17`, `Hump`, `Cordon round 17`. */
export function strikeName(strike: Strike): string {
  const { id, kind } = strike;
  if (isCordon(strike)) return t`Cordon round ${id.slice(CORDON.length)}`;
  if (kind === 'retarder' && !/^retarder [1-3]$/.test(strike.asset)) return unitName(id);
  const which = id.startsWith(kind) ? id.slice(kind.length) : ` ${shownName(id)}`;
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

function effectOf({ damage, geometry }: YardModel, { strike, assets }: Readonly<OutageRecord>): string {
  const withoutHump = damage?.data.flatShunting ? t`flat shunting` : t`no sorting`;
  if (strike.kind === 'hump') return withoutHump;
  if (strike.kind === 'retarder') {
    const tracks = geometry.units.find(({ id }) => id === strike.asset)?.tracks;
    return tracks ? t`slower humping to ${tracks.map(({ id }) => id).join(', ')}` : t`slower humping`;
  }
  if (strike.kind === 'power') return t`diesel traction` + (damage?.data.generator ? '' : `, ${withoutHump}`);
  if (strike.kind === 'engine') return t`out of use`;
  return t`closes ${assets.map(({ id }) => shownName(id)).join(', ')}`;
}

export function outageRows(model: YardModel, { outages }: DamageLog): Rows {
  const { calendar, horizonS } = model;
  const rows = outages.map((outage) => {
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
  return [[t`Damage`, t`Effect`, t`Struck`, t`Repair began`, t`Restored`, t`Hours out`], ...rows];
}

/** The alerts in one sentence and, given the figures without damage, what the damage cost in another. */
export function damageSentences(
  model: YardModel,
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
    const extra = money(model, figures.cost - undamaged.cost);
    const standing = money(model, figures.costTerms.wagonHours - undamaged.costTerms.wagonHours);
    sentences.push(
      t`Undamaged, the same traffic costs ${money(model, undamaged.cost)}. Damage and alerts add ${extra}, of which ${standing} is extra standing time.`,
    );
  }
  return sentences;
}

export function lossRows({ calendar }: YardModel, events: readonly YardEvent[]): Rows {
  const rows = events.flatMap((event) => {
    if (event.type !== 'lost' && event.type !== 'diverted') return [];
    const [what, wagons] =
      event.type === 'lost'
        ? [t`Lost on track ${event.track.id}`, event.wagons]
        : [t`Train ${event.train.id} diverted`, event.train.wagons];
    const dangerous = wagons.filter(({ hazardClass }) => hazardClass !== undefined);
    const special = wagons.filter((wagon) => wagon.special);
    const counts = [wagons, dangerous, special].map(({ length }) => String(length));
    return [[what, calendar.label(event.atS), ...counts]];
  });
  return [[t`What`, t`When`, t`Wagons`, t`Dangerous`, t`Special`], ...rows];
}
