import type { JSX } from 'preact';
import { formatNumber } from '../../text/format.js';

export function percent(share: number): string {
  return `${formatNumber(100 * share)} %`;
}

/** A share as a bar with its figure, for a table's cell. */
export function Share({ share }: { share: number }): JSX.Element {
  return (
    <span class="share">
      <svg viewBox="0 0 100 8" width="100" height="8" aria-hidden="true">
        <rect width="100" height="8" fill="#e3e8ee" />
        <rect width={(100 * share).toFixed(1)} height="8" fill="#2f62a3" />
      </svg>
      <span>{percent(share)}</span>
    </span>
  );
}
