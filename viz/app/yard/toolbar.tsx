import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { currencyOf, formatNumber } from '../../text/format.js';
import { run } from '../store/session.js';
import { Notices } from './damage-marks.js';
import { Legend } from './legend.js';
import { Search } from './search.js';
import { focusOn, zoom } from './stage.js';
import { chosenBlock, isToScale, showsRisk, textS, weather } from './state.js';

const CALM_MPS = 0.05;

/** The arrow flies with the wind, over a yard whose cuts roll to the right. */
function Wind(): JSX.Element {
  const { headMps, crossMps } = weather.value.windAt(textS.value);
  const speedMps = Math.hypot(headMps, crossMps);
  if (speedMps < CALM_MPS) return <span class="wind">{t`No wind`}</span>;
  const speed = formatNumber(speedMps, 1);
  const along = headMps > 0 ? t`Headwind ${speed} m/s` : t`Tailwind ${speed} m/s`;
  return (
    <span class="wind">
      <svg viewBox="-10 -10 20 20" style={{ rotate: `${Math.atan2(crossMps, headMps)}rad` }} aria-hidden>
        <path d="M9 0H-8M-2-5-8 0-2 5" />
      </svg>
      {Math.abs(crossMps) > Math.abs(headMps) ? t`Crosswind ${speed} m/s` : along}
    </span>
  );
}

function toggleScale(): void {
  isToScale.value = !isToScale.value;
  focusOn('all');
}

export function Toolbar(): JSX.Element {
  const { wagons, scenario, layout } = run.value.model;
  const hasRisk = wagons.some(({ riskPerHour, next }) => riskPerHour || next?.riskPerHour);
  return (
    <div class="yard-tools">
      <Search />
      <Notices />
      <Wind />
      {chosenBlock.value && (
        <button onClick={() => (chosenBlock.value = undefined)}>
          {t`Only block ${chosenBlock.value}`} ✕
        </button>
      )}
      {(hasRisk || showsRisk.value) && (
        <label title={t`Exposure in ${currencyOf(scenario)} an hour, by wagon and by track`}>
          <input
            type="checkbox"
            checked={showsRisk.value}
            onChange={() => (showsRisk.value = !showsRisk.value)}
          />
          {t`Risk`}
        </label>
      )}
      {layout && (
        <label title={t`The same moves on a plan of the tracks, in place of the schematic`}>
          <input type="checkbox" checked={isToScale.value} onChange={toggleScale} />
          {t`True scale`}
        </label>
      )}
      <button popovertarget="legend">{t`Legend`}</button>
      <Legend />
      <button aria-label={t`Zoom out`} onClick={() => zoom(-1)}>
        −
      </button>
      <button aria-label={t`Zoom in`} onClick={() => zoom(1)}>
        +
      </button>
      <button onClick={() => focusOn('all')}>{t`Whole yard`}</button>
    </div>
  );
}
