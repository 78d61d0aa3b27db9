import { DAY_S, HOUR_S, MINUTE_S } from '../../model/base/time.js';
import type { DamageKind } from '../../model/damage/schema.js';
import type { KnownOutage } from '../yard/state/outages.js';
import type { DispatcherFactory, YardView } from '../yard/state/view.js';
import { riskOn, tracksBeside } from './rules/keeping-apart.js';
import type { Policy } from './rules/policy.js';
import { ruleDispatcher } from './rules/rule-dispatcher.js';

/** Time in hand for a busy engine or crew. Dwell on the bundled yards is least from 30 to 60 min. */
export const USUAL_MARGIN_S = 45 * MINUTE_S;

/** A further track is worth visiting if it adds a wagon for every two minutes that it takes. */
export const USUAL_ENGINE_MINUTE_VALUE = 0.5;

export const USUAL_DELIVERY = { share: 2 / 3, waitS: 6 * HOUR_S };

const REPAIR_ORDER: readonly DamageKind[] = ['line', 'hump', 'engine', 'switch', 'track', 'retarder'];

/** What stops the whole yard comes first, and within one kind the oldest damage. */
export function usualRepairRank({ strike }: KnownOutage): number {
  return REPAIR_ORDER.indexOf(strike.kind) + strike.atS / (strike.atS + DAY_S);
}

/** First come, first served; the longest train first, and among equals the one that has stood longest. */
export function traditionalPolicy(yard: YardView): Policy {
  return {
    receptionRank: (train) => train.arrivalS,
    humpRank: (stay) => stay.readyS,
    departureRank: (stay) => stay.readyS,
    wagonValue: ({ wagons }) => 1 + (yard.nowS - wagons[0].arrivalS) / DAY_S,
    engineMinuteValue: () => USUAL_ENGINE_MINUTE_VALUE,
    wagonMinuteValue: 0,
    formationRank: (_service, { gain }) => -gain,
    marginS: () => USUAL_MARGIN_S,
    slackS: 0,
    spareLocomotives: (direction) => direction.locomotives ?? 0,
    locomotivePatienceS: () => 0,
    delivery: () => USUAL_DELIVERY,
    collectionDelayS: () => 0,
    repairRank: usualRepairRank,
    diversionPatience: () => 1,
    ...(yard.damage?.data.spreadDangerous && {
      aversion: (track, load) =>
        Number(load !== 0 && tracksBeside(yard, track).some((other) => riskOn(yard, other) > 0)),
    }),
  };
}

/** What a competent dispatcher does without a computer. Every gain is measured against this. */
export const traditionalDispatcher: DispatcherFactory = (yard) =>
  ruleDispatcher(yard, traditionalPolicy(yard));
