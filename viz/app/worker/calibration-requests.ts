import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { calibrate, type Calibration } from '../../../sim/studies/calibration/study.js';
import type { Context } from './requests.js';

export const CALIBRATION_REQUESTS = {
  calibrate: ({ scenario, seed }: { scenario: Scenario; seed: number }, { report }: Context<number>) =>
    calibrate(compile(scenario), seed, report),
  async calibrationReport({ scenario, calibration }: { scenario: Scenario; calibration: Calibration }) {
    const { calibrationReportHtml } = await import('../../papers/calibration/report.js');
    return calibrationReportHtml(compile(scenario), calibration);
  },
};
