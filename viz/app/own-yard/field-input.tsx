import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { valueText } from '../../../model/base/names.js';
import { optionOf, shownText, type Field } from './fields.js';

interface FieldInputProps {
  readonly field: Field;
  readonly value: unknown;
  readonly onChange: (text: string) => void;
  /** Such as its name and its state, for the element itself. */
  readonly marks: Readonly<Record<string, string | boolean | undefined>>;
}

function Choice({ field, value, onChange, marks }: FieldInputProps): JSX.Element {
  const isEmpty = value === undefined || value === '';
  const chosen = isEmpty ? field.usual : optionOf(field, value);
  // A pasted word that is no option stays in sight, beside its error.
  const stranger = !isEmpty && chosen === undefined ? String(value) : undefined;
  return (
    <select
      {...marks}
      value={stranger ?? String(chosen ?? '')}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {field.usual === undefined && <option value="" />}
      {stranger && <option value={stranger}>{stranger}</option>}
      {field.options.map((option) => (
        <option value={String(option)}>{valueText(field.key, option)}</option>
      ))}
    </select>
  );
}

/** Numbers are typed as text, so that a decimal comma works and a slip is not wiped out by the browser. */
export function FieldInput(props: FieldInputProps): JSX.Element {
  const { field, value, onChange, marks } = props;
  const typed = useRef<string | undefined>(undefined);
  if (field.kind === 'choice') return <Choice {...props} />;
  return (
    <input
      {...marks}
      class={field.kind}
      autocomplete="off"
      spellcheck={false}
      inputMode={field.kind === 'number' ? 'decimal' : undefined}
      placeholder={shownText(field, field.usual)}
      value={value === typed.current ? (typed.current ?? '') : shownText(field, value)}
      onInput={({ currentTarget }) => onChange((typed.current = currentTarget.value))}
    />
  );
}
