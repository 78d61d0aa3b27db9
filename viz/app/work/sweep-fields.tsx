import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { NAMED_SETTINGS } from '../../../model/base/names.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { isSweepable, TRAFFIC_SCALE } from '../../../model/study/changes.js';
import { typedSweepValues } from '../../../model/study/sweep-values.js';
import type { StudyOptions } from '../../../sim/studies/damage/setting.js';
import { sweptName, sweptValue } from '../../text/sweep.js';

const USUAL = [TRAFFIC_SCALE, 'damage.repairCrews', 'yard.hump.engines', 'yard.sorting.engines'];

const chosen = signal('');
const typed = signal('');

/** Today's value of each setting that is one number or a yes or no, by its path. */
function settingsOf(scenario: Scenario): Map<string, number | boolean> {
  const rates = scenario.damage?.random.map((_, at) => `damage.random.${at}.perDay`) ?? [];
  const settings = new Map<string, number | boolean>(scenario.traffic && [[TRAFFIC_SCALE, 1]]);
  for (const path of [...USUAL, ...rates, ...NAMED_SETTINGS].filter(isSweepable)) {
    const value = path.split('.').reduce<unknown>((node, key) => Object(node)[key], scenario);
    if (typeof value === 'number' || typeof value === 'boolean') settings.set(path, value);
  }
  return settings;
}

export function askedSweep(scenario: Scenario): StudyOptions['sweep'] {
  const path = chosen.value;
  return settingsOf(scenario).has(path) ? { path, values: typedSweepValues(typed.value) } : undefined;
}

export function SweepFields({ scenario }: { scenario: Scenario }): JSX.Element {
  const settings = settingsOf(scenario);
  const today = settings.get(chosen.value);
  const options = (isUsual: boolean): JSX.Element[] =>
    [...settings.keys()]
      .filter((path) => USUAL.includes(path) === isUsual)
      .map((path) => <option value={path}>{sweptName(path, scenario)}</option>);
  const choose = (path: string): void => {
    const value = settings.get(path) ?? 0;
    const more =
      path === TRAFFIC_SCALE ? [1.2, 1.4] : typeof value === 'boolean' ? [!value] : [2 * value || 1];
    chosen.value = path;
    typed.value = [value, ...more].map(sweptValue).join('; ');
  };
  return (
    <>
      <label class="field wide">
        {t`Try other values of`}
        <select
          value={today === undefined ? '' : chosen.value}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          <option value="">{t`nothing ## is swept`}</option>
          {options(true)}
          <optgroup label={t`Other settings`}>{options(false)}</optgroup>
        </select>
      </label>
      {today !== undefined && (
        <label class="field wide">
          {t`Values (today: ${sweptValue(today)})`}
          <input
            required
            value={typed.value}
            onInput={(event) => (typed.value = event.currentTarget.value)}
          />
        </label>
      )}
    </>
  );
}
