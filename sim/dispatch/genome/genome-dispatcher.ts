import { DAY_S, HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type {
  Direction,
  InboundTrain,
  Service,
  Siding,
  Slot,
  Track,
  Train,
} from '../../../model/yard/parts.js';
import { markShared } from '../../kernel/checkpoint.js';
import { hashedSign } from '../../kernel/random.js';
import type { Genome } from '../../search/individual.js';
import type { KnownOutage } from '../../yard/state/outages.js';
import type { SortingTrackView } from '../../yard/state/sorting-park.js';
import { OUTLOOK_S, type DispatcherFactory, type Stay, type YardView } from '../../yard/state/view.js';
import type { Composition } from '../rules/composing.js';
import { aversionToDanger } from '../rules/keeping-apart.js';
import {
  PERIOD_S,
  periodStartS,
  type Claims,
  type Load,
  type LocomotiveOutlook,
  type Policy,
} from '../rules/policy.js';
import { ruleDispatcher } from '../rules/rule-dispatcher.js';
import { hasEmptyTrack, USUAL, USUAL_EXCHANGES, USUAL_IN_PLACE_S, usualRepairRank } from '../traditional.js';
import {
  NEUTRAL,
  NUDGES,
  WEIGHTS,
  type GenomeLayout,
  type Habit,
  type Nudge,
  type Weight,
} from './layout.js';

// A genome does not list operations. It bends the traditional rules' preferences: a weight for the whole run, a key
// for one train or slot, and a nudge for one kind of decision in one period. Each is read here as −1 to 1.

/** How far one wagon, and one key at its extreme, can move a train in a queue. */
const QUEUE_S_PER_WAGON = 10 * MINUTE_S;
const QUEUE_S_PER_KEY = 3 * HOUR_S;

/** A slot's key below the first chooses a service for it, and above the second leaves it unused. */
const CHOOSE_BELOW = -0.3;
const SKIP_ABOVE = 0.7;

/** A train's key below this holds it back from the hump, for longer the lower it is. */
const HOLD_KEY_BELOW = -0.6;
const LONGEST_HOLD_S = 2 * HOUR_S;

/** A nudge beyond these holds a train back from the hump or from forming, or keeps wagons off a track. */
const HOLD_ABOVE = { humping: 0.8, forming: 0.7, placing: 0.3 };

/** About one and a half standard deviations of a pull and an inspection, under the default disturbances. */
const SLACK_S = 5 * MINUTE_S;
const LOADING_SLACK = 0.15;

/** Wagons still on the hump are worth waiting for. That worth falls to a third for each such time until they are down. */
const AWAIT_S = 10 * MINUTE_S;

/** Enough for a gene to move any ordinary load off its own track. */
const KEEP_APART_RANGE = 3;

/** Enough for a gene to put any repair first. */
const REPAIR_RANK_RANGE = 6;

/** Mixes a count of trains or wagons into a nudge's draw, so that a hold is decided anew when that count changes. */
const STRIDE = 100_003;

/** Leaves a small weight as it is and makes an extreme one five times as strong, enough to reorder a long queue. */
const steep = (weight: number): number => weight * (1 + 4 * weight ** 2);

/** The standing rules, with a genome's preferences. Any genome gives a run that the yard accepts. */
export function genomeDispatcher(layout: GenomeLayout, genome: Genome, claims?: Claims): DispatcherFactory {
  return (yard) => ruleDispatcher(yard, new GenomePolicy(yard, layout, genome, 1), claims);
}

/** The same for a genome that works the day itself. It can react, so it needs none of a written plan's slack. */
export function liveGenomeDispatcher(
  layout: GenomeLayout,
  genome: Genome,
  claims?: Claims,
): DispatcherFactory {
  return (yard) => ruleDispatcher(yard, new GenomePolicy(yard, layout, genome, 0), claims);
}

/** It reads its nudges from the genome as it goes, so a run can be rewound and tried with others. */
export class GenomePolicy implements Policy {
  readonly slackS: number;
  readonly wagonMinuteValue: number;
  readonly tracksKeptToSend: number;
  readonly stopDelayShare: number;
  readonly sparesSpecialists: boolean;
  readonly detachAheadS: number;
  readonly groupPatienceS: number;
  readonly localPatienceS: number;
  private readonly weight: Readonly<Record<Weight, number>>;
  private readonly lotValue: readonly number[];

  constructor(
    private readonly yard: YardView,
    private readonly layout: GenomeLayout,
    private readonly genome: Genome,
    private readonly slackShare: 0 | 1,
  ) {
    this.slackS = slackShare * SLACK_S;
    this.weight = markShared(
      Object.fromEntries(WEIGHTS.map((name, gene) => [name, this.signed(gene)])) as Record<Weight, number>,
    );
    this.wagonMinuteValue = this.weight.trainMinute / 60;
    this.tracksKeptToSend = 1 + Math.max(0, Math.round(2 * this.habit('keepToSend')));
    this.detachAheadS = USUAL_EXCHANGES.detachAheadS * (1 + 1.5 * this.habit('detachFirst'));
    this.groupPatienceS = Math.max(0, Math.round(LONGEST_HOLD_S * this.habit('awaitGroup')));
    this.localPatienceS = Math.max(
      0,
      Math.round(USUAL_EXCHANGES.localPatienceS * (1 + 1.5 * this.habit('awaitSiding'))),
    );
    this.stopDelayShare = Math.max(0, this.habit('stopLate'));
    this.sparesSpecialists = this.habit('spareSpecialists') > 0.2;
    this.lotValue = layout.logFlow.map((logFlow, lot) =>
      Math.exp(this.signed(layout.lots + lot) - this.weight.pullSlowLots * logFlow),
    );
  }

  receptionRank(train: InboundTrain): number {
    return train.arrivalS - this.headStartS(train, this.weight.receiveLong, this.weight.receiveDangerous);
  }

  humpRank({ train, readyS }: Readonly<Stay>): number {
    const { weight } = this;
    const nudge = this.nudge(NUDGES.humping, train.wagons[0].index + STRIDE * this.readyTrains());
    if (nudge > HOLD_ABOVE.humping || this.isHeld(train, readyS)) return Infinity;
    const completingS =
      weight.humpCompleting === 0
        ? 0
        : QUEUE_S_PER_WAGON * steep(weight.humpCompleting) * this.completing(train);
    return (
      readyS +
      QUEUE_S_PER_KEY * nudge -
      this.headStartS(train, steep(weight.humpLong), steep(weight.humpDangerous)) -
      completingS
    );
  }

  departureRank({ train, readyS }: Readonly<Stay>): number {
    return readyS - this.headStartS(train, this.weight.departLong, this.weight.departDangerous);
  }

  wagonValue({ wagons, riskPerHour, expected }: SortingTrackView): number {
    const { weight } = this;
    const [{ lot, arrivalS }] = wagons;
    const age = 1 + ((1 + 2 * weight.pullOld) * (this.yard.nowS - arrivalS)) / DAY_S;
    const danger = riskPerHour / this.layout.danger.riskPerWagon;
    const nudge = this.nudge(NUDGES.forming, lot.index);
    const value = nudge < -HOLD_ABOVE.forming ? 0 : this.lotValue[lot.index] * age * Math.exp(nudge);
    return value + (2 * weight.pullDangerous * danger - 4 * weight.awaitOnTrack * expected) / wagons.length;
  }

  engineMinuteValue(): number {
    return (
      USUAL.engineMinuteValue * Math.exp(1.4 * (this.weight.engineMinute + this.nudge(NUDGES.forming, -1)))
    );
  }

  formationRank(
    service: Service,
    { gain, pullS, wagons }: Composition,
    slot: Slot | undefined,
  ): number | undefined {
    const { yard, layout, weight } = this;
    if (service.bookedSlot) return -gain;
    const key = slot ? this.slotKey(slot, 0) : 0;
    if (
      key > SKIP_ABOVE ||
      this.nudge(NUDGES.forming, -2 - service.index - STRIDE * wagons) > HOLD_ABOVE.forming
    )
      return undefined;
    let expected = 0;
    for (const lot of service.lots) for (const state of yard.sorting.holding(lot)) expected += state.expected;
    const waitS = Math.max(0, yard.crestFreeS - yard.durations.humpIntervalS - yard.nowS);
    const awaited = expected === 0 ? 0 : 4 * weight.awaitForService * expected * Math.exp(-waitS / AWAIT_S);
    const surplus =
      gain -
      awaited -
      service.minWagons * (2 * weight.leastGain - 1 + this.signed(layout.services + service.index));
    if (surplus < 0) return undefined;
    if (key < CHOOSE_BELOW && this.chosenService(service.direction, key) === service)
      return -Number.MAX_VALUE;
    return -surplus / (1 + pullS + yard.durations.engineReturnS) ** weight.gainPerMinute;
  }

  sendsInPlace(track: Track, _trainId: string, standsS: number): boolean {
    const liking = this.habit('sendInPlace') + this.nudge(NUDGES.placing, -1 - track.index);
    return standsS <= USUAL_IN_PLACE_S * 4 ** liking && (liking > 0.5 || hasEmptyTrack(this.yard));
  }

  sortsOverHump({ index }: Service, engineS: number, humpS: number): boolean {
    return humpS < engineS * 4 ** (this.habit('sortOverHump') + this.nudge(NUDGES.humping, -1 - index));
  }

  marginS(slot: Slot): number {
    return Math.max(
      this.slackS + MINUTE_S,
      Math.round(USUAL.marginS * (1 + this.weight.margin + this.slotKey(slot, 1))),
    );
  }

  /** Above neutral it keeps spares. Below, it keeps a locomotive only for a train that leaves soon. */
  sendsLocomotive({ index }: Direction, { neededS }: LocomotiveOutlook): boolean {
    const { nowS, locomotives } = this.yard;
    const caution =
      this.signed(this.layout.directions + 2 * index) + this.nudge(NUDGES.locomotives, 2 * index);
    const spare = Math.max(0, Math.round(2 * caution));
    return locomotives[index].free > spare && neededS(spare) > nowS + OUTLOOK_S * (1.25 + caution);
  }

  locomotivePatienceS({ index }: Direction): number {
    return Math.max(
      0,
      2 *
        HOUR_S *
        (this.signed(this.layout.directions + 2 * index + 1) + this.nudge(NUDGES.locomotives, 2 * index + 1)),
    );
  }

  delivery({ index }: Siding): { share: number; waitS: number } {
    const scale = (gene: number): number =>
      (1 + this.signed(this.layout.sidings + 3 * index + gene)) * 4 ** this.nudge(NUDGES.sidings, index);
    return { share: USUAL.deliveryShare * scale(0), waitS: Math.round(USUAL.deliveryWaitS * scale(1)) };
  }

  collectionDelayS({ index, workS }: Siding): number {
    return (
      Math.round(this.slackShare * LOADING_SLACK * workS) +
      Math.max(
        0,
        Math.round(
          2 *
            HOUR_S *
            (this.signed(this.layout.sidings + 3 * index + 2) + this.nudge(NUDGES.sidings, -1 - index)),
        ),
      )
    );
  }

  repairRank(outage: KnownOutage): number {
    const { strike } = outage;
    const own = this.layout.repairGene(strike);
    const quick = this.weight.repairQuick * Math.log1p(strike.expectedS / HOUR_S);
    return usualRepairRank(outage) + REPAIR_RANK_RANGE * (quick + (own === undefined ? 0 : this.signed(own)));
  }

  diversionPatience(train: InboundTrain): number {
    return 8 ** (this.weight.divertLate + this.headStartS(train, 0, 0) / QUEUE_S_PER_KEY);
  }

  aversion(track: Track, load: Load): number {
    if (this.nudge(NUDGES.placing, track.index) > HOLD_ABOVE.placing) return 1;
    if (this.weight.keepApart <= 0) return 0;
    return aversionToDanger(
      this.yard,
      this.layout.danger,
      KEEP_APART_RANGE * this.weight.keepApart ** 2,
      track,
      load,
    );
  }

  /** A train with a low key waits for a while. After that it goes at the next change in the yard, or a period later. */
  private isHeld(train: Train, readyS: number): boolean {
    const depth = (HOLD_KEY_BELOW - this.trainKey(train)) / (1 + HOLD_KEY_BELOW);
    if (depth <= 0) return false;
    const untilS = readyS + Math.ceil(LONGEST_HOLD_S * depth ** 2);
    if (untilS <= this.yard.nowS) return false;
    this.yard.wakeAt(untilS + PERIOD_S);
    return true;
  }

  private trainKey(train: Train): number {
    return 'index' in train ? this.signed(this.layout.trains + (train as InboundTrain).index) : 0;
  }

  private readyTrains(): number {
    let count = 0;
    for (const { phase } of this.yard.reception) if (phase === 'ready') count++;
    return count;
  }

  /** From −1 to 1. */
  private signed(gene: number): number {
    return 2 * (this.genome[gene] - NEUTRAL);
  }

  private habit(name: Habit): number {
    const gene = this.layout.habits[name];
    return gene === undefined ? 0 : this.signed(gene);
  }

  private slotKey({ index }: Slot, which: 0 | 1): number {
    const gene = this.layout.slots + 2 * index + which;
    return gene < this.layout.nudges ? this.signed(gene) : 0;
  }

  /** A period's gene is the seed of a number from −1 to 1 for each thing that is decided on in it. */
  private nudge(kind: Nudge, thing: number): number {
    const { yard } = this;
    const seed = this.genome[this.layout.nudgeGene(kind, yard.nowS)];
    if (seed === NEUTRAL) return 0;
    yard.wakeAt(periodStartS(yard.nowS) + PERIOD_S);
    return hashedSign(seed, thing);
  }

  private headStartS(train: Train, long: number, dangerous: number): number {
    const worth =
      long * train.wagons.length + (dangerous * train.riskPerHour) / this.layout.danger.riskPerWagon;
    return QUEUE_S_PER_WAGON * worth + QUEUE_S_PER_KEY * this.trainKey(train);
  }

  /** The train's wagons, each weighted by how near its lot is to making a train. */
  private completing(train: Train): number {
    let sum = 0;
    for (const { lot } of train.wagons) {
      const tracks = this.yard.sorting.holding(lot);
      if (tracks.length === 0 || lot.siding) continue;
      const { wagons, expected } = tracks[tracks.length - 1];
      sum += Math.min(1, (wagons.length + expected) / lot.services[0].minWagons);
    }
    return sum;
  }

  private chosenService(direction: Direction, key: number): Service {
    const rivals = this.yard.model.services.filter(
      (service) => service.direction === direction && !service.bookedSlot,
    );
    return rivals[Math.floor(((key + 1) / (CHOOSE_BELOW + 1)) * rivals.length)];
  }
}
