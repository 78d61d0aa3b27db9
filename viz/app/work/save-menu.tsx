import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { dataOf, run, session } from '../store/session.js';
import { PaperButtons } from './papers.js';
import { playedPlan } from './playing.js';
import { save, saveReport } from './saving.js';
import { validating } from './validation.js';

/** Its content is made only while it is open, since that goes through the whole run. */
function PapersMenu(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button popovertarget="papers">{t`Papers`} ▾</button>
      <div class="card" id="papers" popover="auto" onToggle={({ newState }) => setOpen(newState === 'open')}>
        {isOpen && <PaperButtons />}
      </div>
    </>
  );
}

export function SaveMenu(): JSX.Element {
  const items: [label: string, action: () => void][] = [
    [t`The plan (YAML)`, () => save('plan.yaml', { kind: 'plan', plan: playedPlan() })],
    [
      t`The work order (Excel)`,
      () => save('work-order.xlsx', { kind: 'work order', plan: playedPlan(), data: dataOf(session.value) }),
    ],
    [t`The report (HTML)`, () => saveReport(validating.result.value)],
    [
      t`The yard as a workbook (Excel)`,
      () => save('scenario.xlsx', { kind: 'workbook', scenario: session.value.scenario }),
    ],
    [
      t`The scenario with your changes (zip)`,
      () => save('scenario.zip', { kind: 'scenario', scenario: session.value.scenario }),
    ],
  ];
  if (run.value.model.layout)
    items.push([
      t`The routes (CSV)`,
      () => save('routes.csv', { kind: 'routes', data: dataOf(session.value) }),
    ]);
  if (run.value.model.staff)
    items.push([
      t`Who did what (CSV)`,
      () => save('staff.csv', { kind: 'staff', data: dataOf(session.value) }),
    ]);
  return (
    <>
      <PapersMenu />
      <button popovertarget="save">{t`Save`} ▾</button>
      <div class="card menu" id="save" popover="auto">
        {items.map(([label, action]) => (
          <button popovertarget="save" popovertargetaction="hide" onClick={action}>
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
