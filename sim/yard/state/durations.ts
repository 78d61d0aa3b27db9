import { toSeconds } from '../../../model/base/time.js';
import { halfRunMin } from '../../../model/layout/half-run.js';
import { attachS } from '../../../model/layout/moves.js';
import type { UsualTimes } from '../../../model/scenario/model.js';
import type { Norms } from '../../../model/scenario/schema/scenario.js';
import type { Disorder } from '../../../model/yard/groups.js';
import type { Direction, Siding, Train, Wagon } from '../../../model/yard/parts.js';

const USUAL_BRAKE_TEST_MIN = 10;
const USUAL_IN_PLACE_MIN = 5;
const USUAL_EXCHANGE_MIN = { detach: 5, inspection: 15 };
const USUAL_REPAIR_IN_TRAIN_MIN = 30;
const USUAL_SORT_MIN = { perCut: 0.7, perWagon: 0.35 };

/** How long each piece of work takes by the norms, in seconds. With a layout, moves take their usual times. */
export class Durations {
  readonly receptionS: number;
  readonly transitReceptionS: number;
  readonly arrivalInspectionS: number;
  readonly humpApproachS: number;
  readonly humpIntervalS: number;
  readonly setByEngineS: number;
  readonly rehumpDrawS: number;
  readonly engineReturnS: number;
  readonly departureInspectionS: number;
  readonly transitInspectionS: number;
  readonly detachS: number;
  readonly attachInspectionS: number;
  readonly repairInTrainS: number;
  readonly headwayS: number;
  readonly lateToleranceS: number;
  readonly priorityToleranceS: number;
  /** Undefined where finishing is part of the pull. */
  readonly finishingS: number | undefined;
  readonly couplingS: number;
  readonly barrierShuntS: number;
  readonly setAsideS: number;
  readonly brakeTestS: number;
  readonly brakeTestValidS: number;
  readonly locomotiveTurnS: number;
  readonly lightRunS: number;
  readonly attachS: number;
  /** The part of a finishing in which the engine does not run. */
  readonly closingUpS: number;
  /** An engine that has collected wagons is back at its stand this much later. */
  readonly collectorReturnS: number;
  private readonly norms: Norms;
  private readonly moves: Pick<UsualTimes, 'pullMin' | 'pullExtraTrackMin'>;
  private readonly toWagonsMin: number;

  constructor(norms: Norms, usual?: UsualTimes) {
    this.norms = norms;
    const moves = (this.moves = usual ?? norms);
    this.toWagonsMin = usual?.toWagonsMin ?? 0;
    this.attachS = attachS(norms);
    this.collectorReturnS = toSeconds(usual?.backFromReceptionMin ?? 0);
    this.receptionS = toSeconds(moves.receptionMin);
    this.transitReceptionS = toSeconds(usual?.transitReceptionMin ?? norms.receptionMin);
    this.arrivalInspectionS = toSeconds(norms.arrivalInspectionMin);
    this.humpApproachS = toSeconds(moves.humpApproachMin);
    this.humpIntervalS = toSeconds(norms.humpIntervalMin);
    this.setByEngineS = toSeconds(norms.setByEngineMin);
    this.rehumpDrawS = toSeconds(moves.rehumpDrawMin);
    this.engineReturnS = toSeconds(moves.engineReturnMin);
    this.departureInspectionS = toSeconds(norms.departureInspectionMin);
    this.transitInspectionS = toSeconds(norms.transitInspectionMin);
    this.detachS = toSeconds(norms.detachMin ?? USUAL_EXCHANGE_MIN.detach);
    this.attachInspectionS = toSeconds(norms.attachInspectionMin ?? USUAL_EXCHANGE_MIN.inspection);
    this.repairInTrainS = toSeconds(norms.repairInTrainMin ?? USUAL_REPAIR_IN_TRAIN_MIN);
    this.headwayS = toSeconds(norms.departureHeadwayMin);
    this.lateToleranceS = toSeconds(norms.lateToleranceMin);
    this.priorityToleranceS = toSeconds(norms.priorityToleranceMin);
    this.closingUpS = toSeconds(norms.finishingMin ?? 0);
    this.finishingS =
      norms.finishingMin === undefined ? undefined : this.closingUpS + toSeconds(2 * this.toWagonsMin);
    this.couplingS = toSeconds(norms.couplingMin);
    this.barrierShuntS = toSeconds(norms.barrierShuntMin);
    this.setAsideS = toSeconds(norms.setAsideMin);
    this.brakeTestS = toSeconds(norms.brakeTestMin ?? USUAL_BRAKE_TEST_MIN);
    this.brakeTestValidS = toSeconds(norms.brakeTestValidMin);
    this.locomotiveTurnS = toSeconds(norms.locomotiveTurnMin);
    this.lightRunS = toSeconds(norms.lightRunMin);
  }

  /** Never zero, so that re-humping cannot go round without time passing. */
  humpingS(wagons: readonly Wagon[]): number {
    const rollingS = toSeconds(this.norms.humpFixedMin + wagons.length / this.norms.humpWagonsPerMin);
    return Math.max(1, rollingS) + this.settingS(wagons);
  }

  /** The part of a humping in which an engine sets the cuts that may not roll. */
  settingS(wagons: readonly Wagon[]): number {
    let barredCuts = 0;
    for (let at = 0; at < wagons.length; at++) {
      if (wagons[at].humping !== 'barred') continue;
      if (at === 0 || wagons[at - 1].humping !== 'barred' || wagons[at - 1].lot !== wagons[at].lot)
        barredCuts++;
    }
    return barredCuts * this.setByEngineS;
  }

  /** One way between the yard and a siding: Frolov's half-run, and with wagons their coupling and uncoupling. */
  tripS({ distanceM }: Siding, wagons: number): number {
    const { halfRuns, sidingCouplingMin, sidingUncouplingMin } = this.norms;
    return toSeconds(
      this.toWagonsMin +
        halfRunMin(distanceM, wagons, halfRuns) +
        (wagons > 0 ? sidingCouplingMin + sidingUncouplingMin : 0),
    );
  }

  /** From the home signal to a stand. */
  entryS({ direction }: Pick<Train, 'direction'>): number {
    return direction ? this.transitReceptionS : this.receptionS;
  }

  /** From the end of a train's inspection to its departure, at the least. */
  testS({ hasBrakeTest }: Direction): number {
    return hasBrakeTest ? this.brakeTestS : 0;
  }

  trimmingS(wagons: number): number {
    return toSeconds(this.norms.trimmingMinPerWagon * wagons);
  }

  /** The engine closes a train up on its sorting track, and does not move it. */
  inPlaceS(wagons: number): number {
    return toSeconds(this.toWagonsMin) + this.readyingS(wagons, true);
  }

  /** The part of forming a train in which the engine stands at its wagons. */
  readyingS(wagons: number, isInPlace: boolean): number {
    const { formInPlaceMin = USUAL_IN_PLACE_MIN } = this.norms;
    return this.pullS(1, wagons) - this.pullS(1, 0) + (isInPlace ? toSeconds(formInPlaceMin) : 0);
  }

  /** An engine kicks wagons on to the ends of several tracks. Gathering them again is extra, as for any pull. */
  sortingS({ cuts, wagons }: Disorder): number {
    const { sortMinPerCut = USUAL_SORT_MIN.perCut, sortMinPerWagon = USUAL_SORT_MIN.perWagon } = this.norms;
    return toSeconds(sortMinPerCut * cuts + sortMinPerWagon * wagons);
  }

  pullS(tracks: number, wagons: number): number {
    const { pullMin, pullExtraTrackMin } = this.moves;
    return toSeconds(pullMin + pullExtraTrackMin * (tracks - 1) + this.norms.pullMinPerWagon * wagons);
  }
}
