import type { JSX } from 'preact';
import { between } from '../../../model/base/fields.js';
import { language, t } from '../../../model/base/language/language.js';
import { capitalised } from '../../text/format.js';

interface Range {
  readonly min: number;
  readonly max: number;
}

interface DecimalFieldProps extends Range {
  readonly first: number;
  readonly name?: string;
  readonly label?: string;
  readonly disabled?: boolean;
  /** Hears only numbers that are in the range. */
  readonly onNumber?: (value: number) => void;
}

const written = (value: number): string => String(value).replace('.', language() === 'uk' ? ',' : '.');

/** The number, or else what is wrong with the text. */
export function readDecimal(text: string, { min, max }: Range): number | string {
  // Only where there are thousands could a comma be taken to set them apart.
  const { data, error } = between(min, max).safeParse((max < 1000 ? text.replace(',', '.') : text).trim());
  const doubt = error?.issues.find(({ code }) => code === 'custom');
  if (doubt) return capitalised(doubt.message);
  return data ?? t`Give a number from ${written(min)} to ${written(max)}.`;
}

/**
 * Takes a decimal comma or point, and its form refuses anything but a number in the range.
 * The browser's own number field drops a comma in some locales, so that 3,5 becomes 35.
 */
export function DecimalField(props: DecimalFieldProps): JSX.Element {
  const { first, name, label, disabled, onNumber } = props;
  const check = (field: HTMLInputElement): void => {
    const read = readDecimal(field.value, props);
    field.setCustomValidity(typeof read === 'string' ? read : '');
    if (typeof read === 'number') onNumber?.(read);
  };
  return (
    <input
      class="decimal"
      inputMode="decimal"
      autocomplete="off"
      name={name}
      aria-label={label}
      disabled={disabled}
      defaultValue={written(first)}
      onInput={({ currentTarget }) => check(currentTarget)}
    />
  );
}
