import { expect, it } from 'vitest';
import { studyReportHtml } from '../../../viz/papers/study/report.js';
import { studyTables } from '../../../viz/text/study.js';
import { busy, HUMP_OUT, struck, studied } from '../../sim/damage-study/studied.js';

it('shows the figures of a damaged yard, and draws its three bands', () => {
  const study = studied(struck([HUMP_OUT]), 2, { mitigations: true });
  const rows = studyTables(study).flatMap((table) => table.rows);
  expect(rows).toContainEqual(['Expected cost', '5,531', '', '100 %']);
  expect(rows).toContainEqual(['generator', '2', '0', '', '4,000', '−4,000', 'no']);
  const html = studyReportHtml(study);
  expect(html.match(/<figure/g)).toHaveLength(3);
  expect(html).not.toMatch(/NaN|undefined|Infinity/);
});

it('answers how much traffic fits in peacetime, with no word of recovery', () => {
  const html = studyReportHtml(
    studied(busy(), 3, { days: 3, sweep: { path: 'traffic.scale', values: [1, 10] } }),
  );
  expect(html).toMatch(/can keep up at 100\u00a0% of today.*s traffic, but not at 1,000\u00a0%/);
  expect(html).not.toMatch(/NaN|undefined|Infinity|recover|Restoration/);
});
