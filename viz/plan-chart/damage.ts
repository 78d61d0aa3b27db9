import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Span } from '../../model/yard/parts.js';
import { outageSpan, type DamageLog } from '../../sim/meters/damage-log.js';
import { strikeName } from '../text/damage.js';
import { emptyRow, type Bar, type BarKind, type Row } from './model.js';

function bar(work: BarKind, span: Span, subject?: string): Bar {
  return { ...span, work, subject, wagons: 0, dangerous: false };
}

function row(name: string, bars: Bar[]): Row {
  return { ...emptyRow('damage', name), bars: bars.sort((a, b) => a.startS - b.startS) };
}

/** The rows above the yard's own. Those with nothing to show are left out. */
export function damageRows({ horizonS }: YardModel, { alerts, outages }: DamageLog): Row[] {
  const alertBars = alerts.map((span) => bar('alert', span));
  const outageBars = outages.map((each) =>
    bar('outage', outageSpan(each, horizonS), strikeName(each.strike)),
  );
  const repairBars = outages.flatMap(({ repairFromS: startS }, at): Bar[] =>
    startS === undefined ? [] : [{ ...outageBars[at], work: 'repair', startS }],
  );
  const rows = [row(t`Alerts`, alertBars), row(t`Outages`, outageBars), row(t`Repair crews`, repairBars)];
  return rows.filter(({ bars }) => bars.length > 0);
}
