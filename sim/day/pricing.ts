import type { YardModel } from '../../model/scenario/model.js';
import { leftoverDoses, severityMeter } from '../meters/exposure/leftovers.js';
import { Rates, ratesOf } from '../meters/exposure/rates.js';
import type { Pricing } from '../meters/figures.js';
import { clearingHours } from './clearing.js';

/** It takes a run of the yard, so whoever works many days of one model should keep the result. */
export function pricingOf(model: YardModel): Pricing {
  const rates = ratesOf(model);
  if (!rates || !model.scenario.costs.chargeLeftovers) return { rates, clearing: clearingHours(model) };
  const { planned } = model;
  const severity = planned ? severityMeter(planned, new Rates(planned)) : severityMeter(model, rates);
  const clearing = clearingHours(model, severity);
  return { rates, clearing, doses: leftoverDoses(clearing, severity.read()) };
}
