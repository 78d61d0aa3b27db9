import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Strike } from '../../../model/damage/strikes.js';
import type { YardView } from '../../yard/state/view.js';
import type { Violation } from '../../yard/state/violation.js';

/** A strike that the plan's scenario does not script. Following the plan past one does more harm than good. */
export function unforeseenDamage(
  { damage, nowS }: YardView,
  scripted: readonly Strike[],
): Violation | undefined {
  const { strike } =
    damage?.outages.find(
      ({ strike: { asset, atS } }) => !scripted.some((known) => known.asset === asset && known.atS === atS),
    ) ?? {};
  return (
    strike && {
      rule: 'unforeseen-damage',
      atMin: nowS / MINUTE_S,
      message: t`The plan knows nothing of the damage to ${strike.asset}, so the traditional rules take over.`,
      mend: t`Plan anew from this moment.`,
      where: strike.asset,
    }
  );
}
