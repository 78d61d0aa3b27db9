import jStat from 'jstat';
import type { HumpGeometry } from '../../model/rolling/geometry.js';
import { basicResistance, weightClassOf } from '../../model/rolling/resistance.js';
import { brakingS, forceShareAt, lastingSpread } from '../../model/rolling/retarders.js';
import { holdErrorS, speedErrorMps } from '../../model/rolling/shoes.js';
import type { Faults } from '../../model/safety/schema.js';
import type { Wind } from '../../model/weather/wind.js';
import { randomStream, type Random } from '../kernel/random.js';
import type { Cut } from './cut.js';
import type { Chance } from './job.js';

export const NO_FAULTS: Faults = {
  staff: { timingErrorS: 0, wrongStepProbability: 0, reactionS: 0, unusualProbability: 0, untrainedShare: 0 },
  equipment: {
    retarderFailureProbability: 0,
    switchFailureProbability: 0,
    wagonDefectProbability: 0,
    trackDefectProbability: 0,
  },
};

/** A defective wagon rolls about as the design rules' very bad runner does. */
const WAGON_DEFECT_RESISTANCE = 3;
/** Settled track is this much steeper or flatter than its profile. It is spread over the wagon's whole way. */
const TRACK_DEFECT_PERMILLE = 1;
/** An operator sees an unusual situation this long before the cut enters the retarder. */
const WARNING_S = 2;
/** With no drill to follow, a decision takes this many times as long. */
const UNTRAINED_SLOWNESS = 3;

/** −1 or 1, each with half of the probability, and otherwise 0. */
function slip(random: Random, probability: number): number {
  // The side has its own draw, so that a slip which survives a lower probability stays the same slip.
  const side = random() < 0.5 ? -1 : 1;
  return random() < probability ? side : 0;
}

const normal = (random: Random): number => jStat.normal.inv(random(), 0, 1);

const aboutOne = (random: Random, deviation: number): number => forceShareAt(deviation, normal(random));

/** Every draw is keyed by the wagon or retarder that it concerns, so that two controls or two plans meet the same luck. */
export function drawChance(
  geometry: HumpGeometry,
  { staff, equipment }: Faults,
  seed: number,
  windAt: (atS: number) => Wind,
): Chance {
  const streamFor = (cut: Cut, what: string, index = 0): Random =>
    randomStream(seed, what, cut.wagons[0].id, index);
  const retarderFails = (random: Random): boolean => random() < equipment.retarderFailureProbability;
  const decisionS = (random: Random): number =>
    -staff.reactionS * Math.log(random()) * (random() < staff.untrainedShare ? UNTRAINED_SLOWNESS : 1);
  return {
    windAt,
    basicResistance: (wagon) => {
      const random = randomStream(seed, 'resistance', wagon.id);
      const sound = basicResistance(weightClassOf(wagon, geometry.weightClasses), random());
      const ofWagon = random() < equipment.wagonDefectProbability ? WAGON_DEFECT_RESISTANCE : 0;
      return sound + ofWagon + TRACK_DEFECT_PERMILLE * slip(random, equipment.trackDefectProbability);
    },
    radarErrorMps: (cut, retarder) =>
      speedErrorMps(retarder, geometry.data.radarErrorMps) * normal(streamFor(cut, 'radar', retarder.index)),
    carryOut: (cut, retarder, order) => {
      const { index, isShoe } = retarder;
      if (order.step === 0) return { step: 0, durationS: 0, lateS: 0 };
      const random = streamFor(cut, 'braking', index);
      const fails = retarderFails(random);
      const step = order.step + slip(random, isShoe ? 0 : staff.wrongStepProbability);
      const heldS =
        brakingS(order) + holdErrorS(retarder, brakingS(order), staff.timingErrorS) * normal(random);
      const above = cut.route.brakes.findLast((each) => each.index < index);
      const isUnusual =
        random() < staff.unusualProbability ||
        (above && retarderFails(streamFor(cut, 'braking', above.index)));
      // The retarder stays open while the operator makes up their mind.
      const lateS = isUnusual ? Math.max(0, decisionS(random) - WARNING_S) : 0;
      return { step: fails ? 0 : step, durationS: Math.max(0, heldS - lateS), lateS };
    },
    forceShare: (cut, { index, position, isShoe }) => {
      // A shoe's scatter is in the length of its skid.
      if (isShoe) return 1;
      const unit = cut.route.units.find((each) => each.position === position)?.before ?? '';
      const lasting = aboutOne(
        randomStream(seed, 'retarder bias', unit, index),
        lastingSpread(geometry.data),
      );
      return lasting * aboutOne(streamFor(cut, 'force', index), geometry.data.retarderForceSpread);
    },
    releaseErrors: (cut, { index }) => {
      const random = streamFor(cut, 'release', index);
      const { radarErrorMps } = geometry.data;
      return {
        speedMps: radarErrorMps * normal(random),
        timingS: staff.timingErrorS * normal(random),
        freedMps: radarErrorMps * normal(random),
      };
    },
    switchSticks: (cut, index) => streamFor(cut, 'switch', index)() < equipment.switchFailureProbability,
    reactionS: (cut) => decisionS(streamFor(cut, 'reaction')),
  };
}
