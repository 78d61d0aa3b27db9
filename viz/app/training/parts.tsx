import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';

/** Takes the focus when it appears or changes, since the button that was pressed is gone by then. */
export function Heading({ text }: { text: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [text]);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {text}
    </h2>
  );
}

export function Score({ points }: { points: number }): JSX.Element {
  return (
    <div class="score">
      <Heading text={t`Score: ${points} of 100`} />
    </div>
  );
}

interface FilePickerProps {
  readonly label: string;
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FilePicker({ label, accept, multiple, onFiles }: FilePickerProps): JSX.Element {
  const take = (input: HTMLInputElement): void => {
    const files = [...(input.files ?? [])];
    // The same file is opened again after each correction.
    input.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <label class="file-picker">
      {label}
      <input
        type="file"
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget }) => take(currentTarget)}
      />
    </label>
  );
}
