import type { ComponentType } from 'preact';
import { t } from '../../model/base/language/language.js';
import { ChangePanel } from './edit/change-panel.js';
import { ChartPanel } from './chart/panel.js';
import { ExposurePanel } from './time/exposure-panel.js';
import { TrainingPanel } from './training/training-panel.js';
import { CheckPanel } from './work/check-panel.js';
import { PlanPanel } from './work/plan-panel.js';
import { ScenarioPanel } from './work/scenario-panel.js';
import { StudyPanel } from './work/study-panel.js';
import { ProfilePanel } from './yard/profile-panel.js';

export interface Panel {
  readonly id: string;
  readonly name: () => string;
  readonly View: ComponentType;
}

/** On the right. */
export const DRAWER: readonly Panel[] = [
  { id: 'scenario', name: () => t`Scenario`, View: ScenarioPanel },
  { id: 'plan', name: () => t`Plan`, View: PlanPanel },
  { id: 'check', name: () => t`Check`, View: CheckPanel },
  { id: 'change', name: () => t`Change`, View: ChangePanel },
  { id: 'study', name: () => t`Study`, View: StudyPanel },
  { id: 'training', name: () => t`Training`, View: TrainingPanel },
];

/** Under the yard. */
export const DOCK: readonly Panel[] = [
  { id: 'chart', name: () => t`Plan chart`, View: ChartPanel },
  { id: 'exposure', name: () => t`Exposure`, View: ExposurePanel },
  { id: 'profile', name: () => t`Hump profile`, View: ProfilePanel },
];
