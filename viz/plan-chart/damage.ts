import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Span } from '../../model/yard/parts.js';
import { outageSpan, type DamageLog } from '../../sim/meters/damage-log.js';
import { strikeName } from '../text/damage.js';
import type { Bar, BarKind, Row } from './model.js';

function bar(work: BarKind, span: Span, subject?: string): Bar {
  return { ...span, work, subject, train: undefined, wagons: 0, dangerous: false, operation: undefined };
}

function row(name: string, bars: Bar[]): Row {
  bars.sort((a, b) => a.startS - b.startS);
  return { group: 'damage', name, detail: undefined, closures: [], bars, levels: [], marks: [] };
}

/** The rows above the yard's own. Those with nothing to show are left out. */
export function damageRows({ horizonS }: YardModel, { alerts, outages }: DamageLog): Row[] {
  const repairs = outages.flatMap((outage) => {
    const { strike, repairFromS: startS } = outage;
    return startS === undefined
      ? []
      : bar('repair', { ...outageSpan(outage, horizonS), startS }, strikeName(strike));
  });
  return [
    row(
      t`Alerts`,
      alerts.map((span) => bar('alert', span)),
    ),
    row(
      t`Outages`,
      outages.map((outage) => bar('outage', outageSpan(outage, horizonS), strikeName(outage.strike))),
    ),
    row(t`Repair crews`, repairs),
  ].filter(({ bars }) => bars.length > 0);
}
