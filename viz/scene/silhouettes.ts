import type { WagonType } from '../../model/base/fields.js';

export const SILHOUETTE_SIZE = { width: 64, height: 32 } as const;

const WHEELS = [9, 19, 45, 55].map((x) => `M${x - 4} 28a4 4 0 1 1 8 0a4 4 0 1 1-8 0`).join('');

/** Each type of wagon from the side, as an SVG path. */
export const SILHOUETTES: Readonly<Record<WagonType, string>> = {
  gondola: `M0 5H5V11H59V5H64V26H0Z${WHEELS}`,
  covered: `M0 5L7 0H57L64 5V26H0Z${WHEELS}`,
  flat: `M0 13H3V18H61V13H64V26H0Z${WHEELS}`,
  tank: `M11 4H27V0H37V4H53a10 10 0 0 1 0 20H64V26H0V24H11a10 10 0 0 1 0-20Z${WHEELS}`,
  hopper: `M0 1H64V8L52 23H64V26H0V23H12L0 8Z${WHEELS}`,
};
