import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { currencyOf, counted } from '../../text/format.js';
import { searchFigures, searchOpening } from '../../text/planning.js';
import { Select } from '../parts/select.js';
import { doneUntilS, run, session } from '../store/session.js';
import { Comparison } from './comparison.js';
import { DepartureChances, Opening, Why } from './explanation.js';
import { Finalists } from './finalists.js';
import { FrontChart } from './front-chart.js';
import { CheckField, TaskForm } from './parts.js';
import { keepBestSoFar, playedPoint, playPoint, search, startSearch } from './planning.js';

const amount = signal('20');
const unit = signal('seconds');
const isRobust = signal(false);
const isZoomed = signal(false);
const MOST = 100_000;

const unitName = (key: string): string => (key === 'seconds' ? t`seconds` : t`generations (repeatable)`);

function Front(): JSX.Element | null {
  const currency = currencyOf(session.value.scenario);
  const progress = search.progress.value;
  if (search.isRunning.value && progress) {
    const front = progress.front.toSorted((a, b) => a.cost - b.cost);
    return <FrontChart front={front} baseline={progress.baseline} currency={currency} />;
  }
  const result = search.result.value;
  if (!result) return null;
  const { front, baseline, landmarks, evaluations } = result;
  return (
    <>
      <Opening sentence={searchOpening(run.value.model, searchFigures(result))} />
      <FrontChart
        front={front.map(({ figures }) => figures)}
        baseline={isZoomed.value && front.length > 1 ? undefined : baseline.figures}
        currency={currency}
        recommended={landmarks.chosen}
        played={playedPoint.value}
        onPlay={playPoint}
      />
      {front.length > 1 && <CheckField label={t`Zoom to the best plans`} checked={isZoomed} />}
      <p class="quiet">
        {t`${counted(evaluations, 'plan')} tried. Lower left is better, and ★ is recommended. Click a point to play it, with the hump by the norms.`}
      </p>
      <Finalists result={result} />
      {result.usualDay && <DepartureChances departures={result.usualDay.departures} />}
      <Why explanation={result.explanation} />
    </>
  );
}

export function PlanPanel(): JSX.Element {
  const progress = search.progress.value;
  return (
    <>
      <h2>{t`Search for less cost and less risk`}</h2>
      <TaskForm
        task={search}
        action={t`Run the planner`}
        onStart={() => startSearch({ [unit.value]: Number(amount.value), robust: isRobust.value })}
        share={progress?.share}
        status={
          progress?.share === 1
            ? t`Trying the best on disturbed days`
            : t`${counted(progress?.evaluations ?? 0, 'plan')} tried`
        }
        beside={
          <button type="button" onClick={keepBestSoFar}>
            {t`Stop and keep the best`}
          </button>
        }
      >
        <div class="actions">
          <input
            type="number"
            aria-label={t`Length of the search`}
            required
            min={1}
            max={MOST}
            value={amount.value}
            onInput={(event) => (amount.value = event.currentTarget.value)}
          />
          <Select label={t`Unit`} chosen={unit} values={['seconds', 'generations']} name={unitName} />
        </div>
        <CheckField label={t`Pay more for a plan that holds`} checked={isRobust} />
        {doneUntilS.value > 0 && (
          <p class="quiet">{t`What was done before ${run.value.model.calendar.label(doneUntilS.value)} stays as it is.`}</p>
        )}
      </TaskForm>
      <Front />
      {session.value.plan && <Comparison />}
    </>
  );
}
