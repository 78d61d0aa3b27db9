import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';

interface SelectProps<Value> {
  readonly label: string;
  readonly chosen: Signal<Value>;
  readonly values: readonly Value[];
  readonly name?: (value: Value) => string;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): JSX.Element {
  const { label, chosen, values, name = String } = props;
  return (
    <select
      aria-label={label}
      value={chosen.value}
      onChange={(event) => (chosen.value = values[event.currentTarget.selectedIndex])}
    >
      {values.map((value) => (
        <option value={value}>{name(value)}</option>
      ))}
    </select>
  );
}
