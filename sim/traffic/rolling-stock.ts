import type { WagonType } from '../../model/base/fields.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import type { Condition } from '../../model/yard/parts.js';
import { DEFAULT_LENGTH_M, DEFAULT_TARE_T } from '../../model/yard/wagon-defaults.js';
import { checkDigit } from '../../model/yard/wagon-number.js';
import type { Random } from '../kernel/random.js';
import { sortedEntries, totalWeight, wholeBetween, type Weighted } from '../day/draws.js';

type Range = readonly [least: number, most: number];

export interface Design {
  readonly type: WagonType;
  readonly lengthM: number;
  readonly tareT: number;
  readonly loadT: Range;
}

export const AXLES = 4;

function design(type: WagonType, loadT: Range, lengthM = DEFAULT_LENGTH_M[type]): Design {
  return { type, lengthM, tareT: DEFAULT_TARE_T[type], loadT };
}

const DESIGNS: Record<WagonType, Design> = {
  gondola: design('gondola', [55, 70]),
  covered: design('covered', [25, 66], 15.35),
  flat: design('flat', [15, 68]),
  tank: design('tank', [50, 65]),
  hopper: design('hopper', [60, 70]),
};

const GAS_TANK: Design = { type: 'tank', lengthM: 12.02, tareT: 36, loadT: [30, 44] };

/** By the class without its division. Explosives and the other packaged goods go in covered wagons. */
const CARRIERS: Partial<Record<string, Design>> = {
  2: GAS_TANK,
  3: DESIGNS.tank,
  5: DESIGNS.hopper,
  6: DESIGNS.tank,
  8: DESIGNS.tank,
};

export interface Cargo {
  readonly design: Design;
  readonly hazardClass?: string;
  readonly empty?: boolean;
}

export interface Fleet {
  readonly dangerous: Weighted<Cargo>;
  readonly ordinary: Weighted<Cargo>;
  readonly conditions: Weighted<Condition> | undefined;
}

export function fleetOf({ hazardClasses, wagonTypes, wagonConditions, emptyShare }: Traffic): Fleet {
  return {
    conditions: wagonConditions && sortedEntries(wagonConditions),
    dangerous: sortedEntries(hazardClasses).map(([hazardClass, weight]) => [
      { design: CARRIERS[hazardClass[0]] ?? DESIGNS.covered, hazardClass },
      weight,
    ]),
    ordinary: sortedEntries(wagonTypes).flatMap(([type, weight]): Weighted<Cargo> => [
      [{ design: DESIGNS[type], empty: true }, weight * emptyShare],
      [{ design: DESIGNS[type] }, weight * (1 - emptyShare)],
    ]),
  };
}

export function meanLengthM(fleet: Fleet, dangerousShare: number): number {
  const meanOf = (cargoes: Weighted<Cargo>): number =>
    totalWeight(cargoes.map(([cargo, weight]) => [cargo, weight * cargo.design.lengthM])) /
    totalWeight(cargoes);
  return dangerousShare * meanOf(fleet.dangerous) + (1 - dangerousShare) * meanOf(fleet.ordinary);
}

/** The seven digits before the check digit. A second digit of 9 would mean eight axles. */
const SERIES: Record<WagonType, Range> = {
  covered: [2_000_000, 2_899_999],
  flat: [4_000_000, 4_899_999],
  gondola: [6_000_000, 6_799_999],
  tank: [7_000_000, 7_799_999],
  hopper: [9_000_000, 9_799_999],
};
const PRIVATE_SERIES: Range = [5_000_000, 5_999_999];
const TRIES_IN_OWN_SERIES = 20;

/** Fewer than any one series and the private series hold together, so a free number is always found. */
export const MOST_WAGONS = 1_500_000;

/** Hands out wagon numbers, none of them twice. */
export class WagonRegister {
  private readonly taken = new Set<number>();

  issue(random: Random, type: WagonType): string {
    for (let tries = 0; ; tries++) {
      const series = tries >= TRIES_IN_OWN_SERIES && tries % 2 === 0 ? PRIVATE_SERIES : SERIES[type];
      const serial = wholeBetween(random, ...series);
      if (this.taken.has(serial)) continue;
      this.taken.add(serial);
      return `${serial}${checkDigit(String(serial))}`;
    }
  }
}
