import type { JSX } from 'preact';
import type { Finding } from '../worker/draft-check.js';
import { checked } from './draft.js';

export const errors = (): readonly Finding[] => checked.value?.errors ?? [];

export function Fault({ id, children }: { id?: string; children: string }): JSX.Element {
  return (
    <p id={id} class="fault alarm">
      ⚠ {children}
    </p>
  );
}
