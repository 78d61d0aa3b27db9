import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../model/base/language/language.js';
import { MINUTE_S } from '../../model/base/time.js';
import { latest } from '../base/steps.js';
import { exposureExplained, figurePairs, figureRows } from '../text/figures.js';
import { counted, formatNumber } from '../text/format.js';
import type { Rows } from '../text/table.js';
import { assumedSentence } from '../text/verdict.js';
import { stagesOf } from '../timeline/stages.js';
import { Pairs } from './parts/pairs.js';
import { playback, run } from './store/session.js';
import { drawerTab } from './store/view.js';
import { isExercising } from './training/activity.js';
import { shownVerdict } from './work/reservations.js';

// The cursor moves at every frame, and these far less often.
const minuteS = computed(() => playback.cursor.value - (playback.cursor.value % MINUTE_S));
const counts = computed(() => latest(run.value.counts, playback.cursor.value));

function Group({ name, rows, hint }: { name: string; rows: Rows; hint?: string }): JSX.Element {
  return (
    <div class="group" role="group" aria-label={name} title={hint}>
      <span class="caption">{name}</span>
      <Pairs rows={rows} />
    </div>
  );
}

function Clock(): JSX.Element {
  const { calendar } = run.value.model;
  return (
    <div class="clock" role="timer">
      <small>{t`Day ${calendar.day(minuteS.value)}`}</small> {calendar.clock(minuteS.value)}
    </div>
  );
}

function WagonsNow(): JSX.Element {
  const names = {
    signal: t`At signal`,
    reception: t`In reception`,
    sorting: t`In sorting`,
    sidings: t`On sidings`,
    departure: t`To depart`,
    departed: t`Gone`,
  };
  const stages = stagesOf(run.value.model.sidings.length > 0);
  return (
    <Group
      name={t`Wagons now`}
      rows={stages.map((stage) => [names[stage], formatNumber(counts.value?.[stage] ?? 0)])}
    />
  );
}

function VerdictButton(): JSX.Element {
  const { violations, hump } = run.value.result;
  const verdict = shownVerdict();
  const [look, text] = {
    holds: ['clear', `✓ ${t`No violations`}`],
    unconfirmed: ['caution', `⚠ ${t`Not confirmed`}`],
    broken: ['alarm', `⚠ ${counted(violations.length, 'violation')}`],
  }[verdict.verdict];
  const assumed = assumedSentence(verdict);
  return (
    <button class="verdict" title={assumed} onClick={() => (drawerTab.value = 'check')}>
      <span class={look}>{text}</span>{' '}
      <span>
        {hump && <span class="caution">{counted(hump.incidents, 'incident')}</span>}
        {hump && assumed && ', '}
        {assumed && <span class="quiet">{t`with assumptions`}</span>}
      </span>
    </button>
  );
}

export function Figures(): JSX.Element {
  const { model, result } = run.value;
  const { headline } = figureRows(model.scenario.costs.currency);
  if (isExercising.value)
    return (
      <div class="bar figures exercising">
        <Clock />
        <WagonsNow />
      </div>
    );
  return (
    <div class="bar figures">
      <Clock />
      <WagonsNow />
      <Group name={t`Whole run`} rows={figurePairs(headline, result.figures)} hint={exposureExplained()} />
      <VerdictButton />
    </div>
  );
}
