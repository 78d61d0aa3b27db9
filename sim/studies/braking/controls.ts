import { costShare } from '../../../model/safety/price.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { drawChance } from '../../hump/chance.js';
import { exitSpeedControl, type ExitSpeeds } from '../../hump/control/exit-speeds.js';
import { feedbackControl } from '../../hump/control/feedback.js';
import { meanResistanceAdvice, type MeanAdvice } from '../../hump/control/mean-resistance.js';
import { robustSheet } from '../../hump/control/robust.js';
import { sheetControl, type Sheet } from '../../hump/control/sheet.js';
import { descend } from '../../hump/descent.js';
import type { Control } from '../../hump/job.js';
import type { Descent } from '../../hump/outcome.js';
import { ruleControl } from '../../hump/rule-control.js';
import { byKey } from '../../kernel/by-key.js';
import { seedFor } from '../../kernel/random.js';
import { affordablePriceM } from './caution.js';
import { speedSheet, type Trial } from './speed-sheet.js';
import { freshWind, windSpreadMps, type TrainAtCrest } from './trains.js';

export const CONTROLS = ['rule', 'meanResistance', 'robustOpenLoop', 'robust', 'exitSpeeds'] as const;
export type ControlName = (typeof CONTROLS)[number];

export function byControl<Value>(of: (name: ControlName) => Value): Record<ControlName, Value> {
  return byKey(CONTROLS, of);
}

export interface Advice {
  readonly mean: MeanAdvice;
  /** The robust steps and times. */
  readonly sheet: Sheet;
  /** What is printed for the operator. */
  readonly speeds: () => ExitSpeeds;
  /** Each call gives a control for one humping. */
  readonly controls: Readonly<Record<ControlName, () => Control>>;
}

/** Works out each way to brake the train. `seed` is the day's: the wind that blew before the train is known. */
export function advise(model: YardModel, train: TrainAtCrest, seed: number): Advice {
  const uncertainty = {
    windMps: windSpreadMps(model, train, seed),
    timingS: model.scenario.safety.staff.timingErrorS,
  };
  const published = meanResistanceAdvice(train);
  const sheet = robustSheet(train, published, uncertainty);
  const rule = (): Control => ruleControl(train.job);
  const feedback = (priceM: number): Control => feedbackControl(train, sheet, uncertainty, priceM);
  const trialGapsM = (control: Control, trial: number): number =>
    trialOf(model, train, seed)(control, trial).gapsM;
  // Each takes trial humpings, so it is found when it is first needed.
  let priceM: number | undefined;
  let found: ExitSpeeds | undefined;
  const speeds = (): ExitSpeeds => (found ??= adviseSpeeds(model, train, seed));
  return {
    mean: published,
    sheet,
    speeds,
    controls: {
      rule,
      meanResistance: () => sheetControl(published.sheet),
      robustOpenLoop: () => sheetControl(sheet),
      robust: () => feedback((priceM ??= affordablePriceM(rule, feedback, trialGapsM))),
      exitSpeeds: () => exitSpeedControl(speeds())(train.job),
    },
  };
}

/** The exit speeds to print for the operator. */
export function adviseSpeeds(model: YardModel, train: TrainAtCrest, seed: number): ExitSpeeds {
  return speedSheet(train.job, trialOf(model, train, seed), (incident) =>
    costShare(model.scenario.safety, incident),
  );
}

function trialOf(model: YardModel, train: TrainAtCrest, seed: number): Trial {
  return (control, trial) => humpOnce(model, train, control, seedFor(seed, 'braking advice'), trial);
}

/** Humps the train once. Every control meets the same wagons, wind and faults in a run of the same number. */
export function humpOnce(
  model: YardModel,
  train: TrainAtCrest,
  control: Control,
  seed: number,
  run: number,
): Descent {
  const { job, setByEngineS } = train;
  const runSeed = seedFor(seed, 'braking trial', train.id, run);
  const chance = drawChance(job.geometry, model.scenario.safety, runSeed, freshWind(model, train, runSeed));
  return descend(job, control, chance, { setByEngineS });
}
