import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { NAMED_SETTINGS } from '../../../model/base/names.js';
import { valueAt } from '../../../model/base/value-at.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { isSweepable, TRAFFIC_SCALE } from '../../../model/study/changes.js';
import { whyIdle } from '../../../model/study/idle-settings.js';
import { typedSweepValues } from '../../../model/study/sweep-values.js';
import type { StudyOptions } from '../../../sim/studies/damage/setting.js';
import { sweptName, sweptValue } from '../../text/sweep.js';

const USUAL = [TRAFFIC_SCALE, 'damage.repairCrews', 'yard.hump.engines', 'yard.sorting.engines'];

const chosen = signal('');
const typed = signal('');

/** Today's value of each setting that is one number or a yes or no, and that can act. The page humps by the norms. */
function settingsOf(model: YardModel): Map<string, number | boolean> {
  const { scenario } = model;
  const rates = scenario.damage?.random.map((_, at) => `damage.random.${at}.perDay`) ?? [];
  const settings = new Map<string, number | boolean>(scenario.traffic && [[TRAFFIC_SCALE, 1]]);
  for (const path of [...USUAL, ...rates, ...NAMED_SETTINGS].filter(isSweepable)) {
    if (whyIdle(model, path, false)) continue;
    const value = valueAt(scenario, path.split('.'));
    if (typeof value === 'number' || typeof value === 'boolean') settings.set(path, value);
  }
  return settings;
}

export function askedSweep(model: YardModel): StudyOptions['sweep'] {
  const path = chosen.value;
  return settingsOf(model).has(path) ? { path, values: typedSweepValues(typed.value) } : undefined;
}

export function SweepFields({ model }: { model: YardModel }): JSX.Element {
  const settings = settingsOf(model);
  const today = settings.get(chosen.value);
  const options = (isUsual: boolean): JSX.Element[] =>
    [...settings.keys()]
      .filter((path) => USUAL.includes(path) === isUsual)
      .map((path) => <option value={path}>{sweptName(path, model.scenario)}</option>);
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
