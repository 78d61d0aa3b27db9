import type { ComponentType, JSX } from 'preact';
import { t } from '../../model/base/language/language.js';
import { ChartPanel } from './chart/panel.js';
import { ChangePanel } from './edit/change-panel.js';
import { ShiftPanel } from './shift/panel.js';
import { isFollowing } from './shift/state.js';
import { dockTab, drawerTab } from './store/view.js';
import { ExposurePanel } from './time/exposure-panel.js';
import { isExercising } from './training/activity.js';
import { TrainingPanel } from './training/training-panel.js';
import { CheckPanel } from './work/check-panel.js';
import { PlanPanel } from './work/plan-panel.js';
import { ScenarioPanel } from './work/scenario-panel.js';
import { StudyPanel } from './work/study-panel.js';
import { ProfilePanel } from './yard/profile-panel.js';

interface Panel {
  readonly id: string;
  readonly name: () => string;
  readonly View: ComponentType;
  /** It puts another yard or another day on the screen, which has no place while a real one is followed. */
  readonly leavesShift?: true;
}

/** On the right. */
const DRAWER: readonly Panel[] = [
  { id: 'scenario', name: () => t`Scenario`, View: ScenarioPanel, leavesShift: true },
  { id: 'plan', name: () => t`Plan`, View: PlanPanel },
  { id: 'check', name: () => t`Check`, View: CheckPanel },
  { id: 'shift', name: () => t`Shift ## a tab`, View: ShiftPanel },
  { id: 'change', name: () => t`Change`, View: ChangePanel },
  { id: 'study', name: () => t`Study`, View: StudyPanel, leavesShift: true },
  { id: 'training', name: () => t`Training`, View: TrainingPanel, leavesShift: true },
];

/** Under the yard. */
const DOCK: readonly Panel[] = [
  { id: 'chart', name: () => t`Plan chart`, View: ChartPanel },
  { id: 'exposure', name: () => t`Exposure`, View: ExposurePanel },
  { id: 'profile', name: () => t`Hump profile`, View: ProfilePanel },
];

const SIDES = {
  drawer: { panels: DRAWER, chosen: drawerTab, label: () => t`Panels` },
  dock: { panels: DOCK, chosen: dockTab, label: () => t`Charts` },
};

function isOffered({ id, leavesShift }: Panel): boolean {
  // The others would tell a trainee the cost, or do the work.
  if (isExercising.value) return id === 'training' || id === 'profile';
  return !(leavesShift && isFollowing.value);
}

/** Each button opens its panel, and shuts it when pressed again. */
export function TabButtons({ side }: { side: keyof typeof SIDES }): JSX.Element {
  const { panels, chosen, label } = SIDES[side];
  const press = (id: string, isByKey: boolean): void => {
    chosen.value = chosen.value === id ? undefined : id;
    // Many controls lie between a button and its panel.
    if (isByKey) setTimeout(() => document.getElementById(`panel-${id}`)?.focus());
  };
  return (
    <nav class="tabs" aria-label={label()}>
      {panels.filter(isOffered).map(({ id, name }) => (
        <button
          data-tab={id}
          aria-expanded={chosen.value === id}
          aria-controls={`panel-${id}`}
          onClick={(event) => press(id, event.detail === 0)}
        >
          {name()}
        </button>
      ))}
    </nav>
  );
}

export function OpenPanel({ side }: { side: keyof typeof SIDES }): JSX.Element | null {
  const { panels, chosen } = SIDES[side];
  const panel = panels.filter(isOffered).find(({ id }) => id === chosen.value);
  if (!panel) return null;
  return (
    <section key={panel.id} id={`panel-${panel.id}`} class={side} tabindex={-1} aria-label={panel.name()}>
      <panel.View />
    </section>
  );
}
