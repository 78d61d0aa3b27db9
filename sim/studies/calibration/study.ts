import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { firstReport, type ReportedWork } from '../../../model/facts/past.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { FactRemark } from '../../meters/base/results.js';
import { FactsMeter } from '../../meters/facts.js';
import { changesOf, estimate, replayOf, type Changes, type Estimates } from './estimate.js';
import { valuesOf } from './findings.js';
import type { NormKey } from './fitting/question.js';
import { trialOf, type Trial } from './trial.js';

export interface Calibration {
  /** Every work time of the calibrated scenario, changed or not. */
  readonly norms: Changes['norms'];
  /** Those that were looked at. */
  readonly disturbances: Changes['disturbances'];
  readonly changes: Changes;
  readonly estimates: Estimates;
  /** Norms that this yard does not work by, since its layout or its hump decides those times. */
  readonly unused: readonly NormKey[];
  readonly facts: {
    readonly fromMin: number;
    readonly toMin: number;
    readonly reported: number;
    readonly setAside: readonly FactRemark[];
    /** Work that is seldom reported, so that its real times are mostly the twin's guesses. */
    readonly unreported: readonly ReportedWork[];
  };
  /** Left out if the facts span too little time. */
  readonly trial?: Trial;
}

const BY_LAYOUT = [
  'receptionMin',
  'humpApproachMin',
  'pullMin',
  'pullExtraTrackMin',
  'engineReturnMin',
] as const;
const BY_PHYSICS = ['humpFixedMin', 'trimmingMinPerWagon'] as const;
const ALL_WORK = ['receive', 'hump', 'pull', 'depart'] as const;

/** Estimates a yard's norms and disturbances from its scenario's facts, and tries the method on the last days. */
export function calibrate(model: YardModel, seed: number, report?: (share: number) => void): Calibration {
  const { past, scenario } = model;
  if (!past?.trains.length) {
    const why = past?.remarks.find(({ isSetAside }) => isSetAside)?.reason;
    const nothing = t`No fact tells of a train of this scenario, so there is nothing to calibrate from.`;
    throw new InputError(why ? `${nothing} ${t`The first cannot be used: ${why}.`}` : nothing);
  }
  const replay = replayOf(model, past);
  const meter = new FactsMeter(model);
  for (const event of replay) meter.record(event);
  report?.(0.1);
  const estimates = estimate(model, past, replay, seed);
  const changes = changesOf(scenario, estimates);
  report?.(0.4);
  const fromS = past.trains.reduce(
    (least, train) => Math.min(least, firstReport(train)?.atS ?? least),
    past.untilS,
  );
  const trial = trialOf(model, past, replay, { fromS, seed });
  const given = Object.entries(scenario.norms).filter(([key]) => /Min(Per[A-Z]\w+)?$/.test(key));
  return {
    norms: { ...Object.fromEntries(given), ...valuesOf(estimates.norms) },
    disturbances: valuesOf(estimates.disturbances),
    changes,
    estimates,
    unused: [...(model.layout ? BY_LAYOUT : []), ...(estimates.hump === 'physics' ? BY_PHYSICS : [])],
    facts: {
      fromMin: fromS / MINUTE_S,
      toMin: past.untilS / MINUTE_S,
      reported: scenario.facts?.length ?? 0,
      setAside: meter.read()?.setAside ?? [],
      unreported: ALL_WORK.filter((work) => !past.logged.has(work)),
    },
    ...(trial && { trial }),
  };
}
