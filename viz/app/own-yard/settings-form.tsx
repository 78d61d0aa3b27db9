import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { settingName } from '../../../model/base/names.js';
import { valueAt } from '../../../model/base/value-at.js';
import { base, draft, setSetting } from './draft.js';
import { FieldInput } from './field-input.js';
import { settingField } from './fields.js';
import { messageOf } from './finding-words.js';
import { errors, Fault } from './findings.js';

function Setting({ path }: { path: string }): JSX.Element {
  const field = useMemo(() => settingField(path), [path]);
  const error = errors().find(({ table, key }) => !table && key === path);
  const faultId = error && `fault-${path}`;
  return (
    <div class="setting">
      <label for={`setting-${path}`}>{settingName(path)}</label>
      <FieldInput
        field={field}
        value={draft.value.settings[path] ?? valueAt(base.value, path.split('.'))}
        onChange={(text) => setSetting(path, text)}
        marks={{ id: `setting-${path}`, 'aria-invalid': error !== undefined, 'aria-describedby': faultId }}
      />
      {error && <Fault id={faultId}>{messageOf(error)}</Fault>}
    </div>
  );
}

const MOST_IN_ONE_COLUMN = 8;

export function SettingsForm({ paths }: { paths: readonly string[] }): JSX.Element {
  return (
    <div class={paths.length > MOST_IN_ONE_COLUMN ? 'settings many' : 'settings'}>
      {paths.map((path) => (
        <Setting key={path} path={path} />
      ))}
    </div>
  );
}
