import { CALIBRATION } from './calibration.js';
import { COMMANDS } from './commands.js';
import { COMMON } from './common.js';
import { EXPLANATION } from './explanation.js';
import { FACTS } from './facts.js';
import { INPUT_LAYOUT } from './input-layout.js';
import { INPUT_PLANS } from './input-plans.js';
import { INPUT_SCENARIO } from './input-scenario.js';
import { INPUT_STUDIES } from './input-studies.js';
import { INPUT_TABLES } from './input-tables.js';
import { INPUT_TELEGRAMS } from './input-telegrams.js';
import { INPUT_TRAFFIC } from './input-traffic.js';
import { INPUT_WARNINGS } from './input-warnings.js';
import { INPUT } from './input.js';
import { MENDING } from './mending.js';
import { OBSTACLES } from './obstacles.js';
import { OSM } from './osm.js';
import { OWN_YARD } from './own-yard.js';
import { PAPERS } from './papers.js';
import { PLAN_CHART } from './plan-chart.js';
import { PLAN_FAULTS } from './plan-faults.js';
import { REPORT } from './report.js';
import { ROLLING } from './rolling.js';
import { ROUTES } from './routes.js';
import { SAFETY } from './safety.js';
import { SERVING } from './serving.js';
import { SHIFT } from './shift.js';
import { STUDY } from './study.js';
import { TERMINAL } from './terminal.js';
import { TIME } from './time.js';
import { TRAINING } from './training.js';
import { VERDICT } from './verdict.js';
import { VIOLATIONS } from './violations.js';
import { WORK } from './work.js';
import { YARD_WORK } from './yard-work.js';
import { YARD } from './yard.js';

export const CATALOGUES = {
  TIME,
  TRAINING,
  WORK,
  YARD,
  COMMON,
  OBSTACLES,
  VIOLATIONS,
  VERDICT,
  PLAN_FAULTS,
  REPORT,
  PLAN_CHART,
  ROLLING,
  ROUTES,
  STUDY,
  TERMINAL,
  MENDING,
  EXPLANATION,
  OSM,
  YARD_WORK,
  SHIFT,
  FACTS,
  CALIBRATION,
  OWN_YARD,
  PAPERS,
  INPUT,
  INPUT_TABLES,
  INPUT_TELEGRAMS,
  INPUT_SCENARIO,
  INPUT_LAYOUT,
  INPUT_PLANS,
  INPUT_WARNINGS,
  INPUT_TRAFFIC,
  SERVING,
  INPUT_STUDIES,
  COMMANDS,
  SAFETY,
};

export const UKRAINIAN: Readonly<Record<string, string>> = Object.fromEntries(
  Object.values(CATALOGUES).flatMap(Object.entries),
);
