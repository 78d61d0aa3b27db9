import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { restore } from '../work/strikes.js';
import type { Procedure } from './procedure.js';

export const repair: Procedure<'repair'> = {
  obstacle({ damage }, { strike }) {
    const outage = damage?.outages.find((other) => other.strike.id === strike);
    if (!damage || !outage?.needsCrew || outage.underRepair) return { kind: 'nothingToRepair' };
    return damage.freeCrews > 0 ? undefined : { kind: 'noRepairCrew' };
  },

  start(yard, operation) {
    const { damage, nowS } = yard;
    const outage = damage?.outages.find(({ strike }) => strike.id === operation.strike);
    if (!damage || !outage) return;
    const { strike } = outage;
    damage.freeCrews--;
    damage.revision++;
    outage.underRepair = true;
    outage.expectedEndS = nowS + strike.expectedS;
    yard.emit({ type: 'repairing', atS: nowS, strike });
    const atEnd = (): void => {
      damage.freeCrews++;
      restore(yard, damage, outage);
    };
    yard.perform(operation, [{ kind: 'repair', assets: [], dueS: nowS + strike.repairS, atEnd }]);
  },

  write: ({ strike }) => ({ do: 'repair', asset: strike }),

  read: (_yard, { strike }) => ({ operation: { kind: 'repair', strike } }),

  words: ({ strike }) => ({
    noun: t`repair ## operation`,
    failure: t`The damage to ${shownName(strike)} can't be repaired`,
  }),
};
