import { t } from '../../base/language/language.js';
import type { Problem } from '../../base/problems.js';
import { AXLE_LOAD_T, DEFAULT_AXLES, LENGTH_M } from '../../yard/wagon-defaults.js';
import { checkDigit, wrongDigit } from '../../yard/wagon-number.js';
import type { Scenario } from '../schema/scenario.js';
import type { WagonRow } from '../schema/table.js';

function oddNumber({ wagon = '' }: WagonRow): string | undefined {
  const digits = wagon.replace(/[\s-]/g, '');
  return /^(\d{8}|\d{12})$/.test(digits) ? wrongDigit(wagon, checkDigit(digits.slice(0, -1))) : undefined;
}

function oddMass(massT: number | undefined, axles = DEFAULT_AXLES): string | undefined {
  if (massT === undefined) return undefined;
  if (massT > AXLE_LOAD_T.most * axles)
    return t`${massT} t on ${axles} axles is over ${AXLE_LOAD_T.most} t an axle; check the mass, or give its axles`;
  return massT < AXLE_LOAD_T.least * axles
    ? t`${massT} t is less than an empty wagon on ${axles} axles weighs; give the gross mass, with the tare`
    : undefined;
}

function oddLength({ lengthM }: WagonRow): string | undefined {
  return lengthM !== undefined && (lengthM < LENGTH_M.least || lengthM > LENGTH_M.most)
    ? t`${lengthM} m is an odd length for a wagon; give metres over the couplers`
    : undefined;
}

/** Cells of the wagon table that are likely to be slips of the hand. */
export function wagonWarnings({ wagons }: Pick<Scenario, 'wagons'>): Problem[] {
  return wagons.flatMap((row, index) =>
    Object.entries({
      wagon: oddNumber(row),
      lengthM: oddLength(row),
      massT: oddMass(row.massT, row.axles),
      returnMassT: oddMass(row.returnMassT, row.axles),
    }).flatMap(([column, message]) => (message ? { path: ['wagons', index, column], message } : [])),
  );
}
