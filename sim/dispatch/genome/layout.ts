import type { Target } from '../../../model/damage/strikes.js';
import { setsOff, type YardModel } from '../../../model/scenario/model.js';
import { isShared } from '../../../model/yard/parts.js';
import { JOBS, mayDo } from '../../../model/yard/staff.js';
import { dangerScaleOf, type DangerScale } from '../rules/keeping-apart.js';
import { PERIOD_S } from '../rules/policy.js';

/** Genes that act on the whole run. */
export const WEIGHTS = [
  'receiveLong',
  'receiveDangerous',
  'humpLong',
  'humpDangerous',
  'humpCompleting',
  'departLong',
  'departDangerous',
  'pullSlowLots',
  'pullOld',
  'pullDangerous',
  'awaitOnTrack',
  'awaitForService',
  'engineMinute',
  'trainMinute',
  'gainPerMinute',
  'leastGain',
  'margin',
  'keepApart',
  'repairQuick',
  'divertLate',
] as const;

export type Weight = (typeof WEIGHTS)[number];

/** Genes for work that only some yards have, and whether this one has it. */
const HABITS = {
  keepToSend: ({ tracks }) => tracks.some(isShared),
  sendInPlace: ({ parks }) => parks.sorting.some(({ sends }) => sends),
  sortOverHump: ({ services }) => services.some(({ order, sharesTrack }) => order && sharesTrack),
  detachFirst: (model) => setsOff(model, model.trains),
  awaitGroup: ({ trains }) => trains.some(({ exchange }) => exchange?.attach.length),
  awaitSiding: ({ trains }) => trains.some(({ siding }) => siding),
  stopLate: ({ engineStops }) => engineStops.some(({ fromS, byS }) => fromS < byS),
  spareSpecialists: ({ staff }) =>
    JOBS.some((job) => (staff?.rosters.filter((roster) => mayDo(roster, job)).length ?? 0) > 1),
} satisfies Record<string, (model: YardModel) => boolean>;

export type Habit = keyof typeof HABITS;

/** Half-way is the neutral value of every gene: a genome of halves works much as the traditional dispatcher. */
export const NEUTRAL = 0.5;

/** Each period has a nudge for each kind of decision. */
export const NUDGES = { humping: 0, forming: 1, placing: 2, locomotives: 3, sidings: 4 } as const;
export type Nudge = (typeof NUDGES)[keyof typeof NUDGES];
const NUDGES_A_PERIOD = Object.keys(NUDGES).length;

/**
 * Where each gene is. First come preferences, which are amounts: the weights, and those of each lot, service,
 * direction and siding. From `trains` on come keys, which are choices for one train, slot or period.
 */
export class GenomeLayout {
  readonly lots = WEIGHTS.length;
  readonly services: number;
  /** Two a direction: spare locomotives, and patience. */
  readonly directions: number;
  /** Three a siding: the share and the wait for a delivery, and the delay of a collection. */
  readonly sidings: number;
  /** One for each asset that damage can strike: its place in the order of repairs. */
  private readonly repairs = new Map<string, number>();
  readonly habits: Partial<Record<Habit, number>> = {};
  readonly trains: number;
  /** Two a slot: which service gets it, and the margin. */
  readonly slots: number;
  readonly nudges: number;
  readonly geneCount: number;
  /** The nudges that can change anything in this yard, the weightier ones more than once. */
  readonly usefulNudges: readonly Nudge[];
  /** The time from which each key acts. */
  readonly keyTimesS: readonly number[];
  readonly danger: DangerScale;
  /** Each lot's traffic as the logarithm of its ratio to the mean lot's. */
  readonly logFlow: readonly number[];

  constructor(model: YardModel) {
    const slots = model.slots.filter((slot) => slot.atS <= model.horizonS);
    const periods = Math.floor(model.horizonS / PERIOD_S) + 1;
    this.services = this.lots + model.lots.length;
    this.directions = this.services + model.services.length;
    this.sidings = this.directions + 2 * model.directions.length;
    const firstRepair = this.sidings + 3 * model.sidings.length;
    for (const { asset } of model.damage?.targets ?? [])
      if (!this.repairs.has(asset)) this.repairs.set(asset, firstRepair + this.repairs.size);
    let next = firstRepair + this.repairs.size;
    for (const habit of Object.keys(HABITS) as Habit[]) if (HABITS[habit](model)) this.habits[habit] = next++;
    this.trains = next;
    this.slots = this.trains + model.trains.length;
    this.nudges = this.slots + 2 * slots.length;
    this.geneCount = this.nudges + NUDGES_A_PERIOD * periods;
    this.keyTimesS = [
      ...model.trains.map(({ arrivalS }) => arrivalS),
      ...slots.flatMap(({ atS }) => [atS, atS]),
      ...Array.from(
        { length: NUDGES_A_PERIOD * periods },
        (_, at) => PERIOD_S * Math.floor(at / NUDGES_A_PERIOD),
      ),
    ];

    const flow = model.lots.map(() => 1);
    for (const { lot } of model.wagons) flow[lot.index]++;
    const meanFlow = 1 + model.wagons.length / flow.length;
    this.logFlow = flow.map((wagons) => Math.log(wagons / meanFlow));
    this.danger = dangerScaleOf(model.lots, model.wagons);

    const useful: Nudge[] = [NUDGES.humping, NUDGES.forming, NUDGES.forming];
    if (this.danger.riskPerWagon < Infinity || model.parks.sorting.some(({ block }) => block))
      useful.push(NUDGES.placing);
    if (model.directions.some(({ locomotives }) => locomotives !== undefined))
      useful.push(NUDGES.locomotives);
    if (model.sidings.length > 0) useful.push(NUDGES.sidings);
    this.usefulNudges = useful;
  }

  repairGene({ asset }: Target): number | undefined {
    return this.repairs.get(asset);
  }

  nudgeGene(nudge: Nudge, atS: number): number {
    return this.nudges + NUDGES_A_PERIOD * Math.floor(atS / PERIOD_S) + nudge;
  }
}
