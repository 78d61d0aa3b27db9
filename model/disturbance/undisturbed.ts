import type { YardModel } from '../scenario/model.js';

/** A copy of the model for a day that goes otherwise. */
export function disturbed(model: YardModel, changes: Partial<YardModel>): YardModel {
  return { ...model, ...changes, planned: undisturbed(model) };
}

/** The day as planned: the one that plans are written for, and on which work left at the horizon is priced. */
export function undisturbed(model: YardModel): YardModel {
  return model.planned ?? model;
}
