import { expect, it } from 'vitest';
import { studyReportHtml } from '../../../viz/papers/study/report.js';
import { conclusionLines } from '../../../viz/text/study-conclusion.js';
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

it('opens with the loss by kind, the time to recover, the verdicts and the assumptions', () => {
  const quick = { id: 'quick', costPerDay: 60, set: { 'damage.events.0.repairHours': 2 } };
  const study = studied(struck([HUMP_OUT], {}, { study: { mitigations: [quick] } }), 30, {
    mitigations: ['generator', 'quick'],
  });
  expect(conclusionLines(study)).toEqual([
    expect.stringMatching(
      /^Expected loss. In 24 h, damage and alerts add 5,350 UAH to the 184 UAH of normal work/,
    ),
    '  - The hump: 5,000 UAH',
    '  - Delays, diesel and diversions: 347 UAH',
    'Time to recover. In half of the disrupted runs the yard is back to normal within 3.8 h.',
    'Pays.',
    '  - quick: saves 160 UAH, and costs 60 UAH',
    'Does not pay.',
    '  - generator: changed nothing in any run, and costs 4,000 UAH',
    expect.stringMatching(/^Assumed. Strikes: 1 in every run, and 0.00 a day at random.*Repair crews: 1/),
  ]);
  expect(studyReportHtml(study)).toMatch(/<\/h1><div class="conclusion"><p><strong>Expected loss/);
});

it('leaves a mitigation undecided while its cost is within the interval of its benefit', () => {
  const quick = { id: 'quick', costPerDay: 160, set: { 'damage.events.0.repairHours': 2 } };
  const model = struck([HUMP_OUT], { repairSpread: 0.3 }, { study: { mitigations: [quick] } });
  const lines = conclusionLines(studied(model, 8, { mitigations: ['quick'] })).join('\n');
  expect(lines).toMatch(
    /^Caution. With so few runs[^]*\nUndecided.*\n {2}- quick: saves \d+ UAH \(\d+ to \d+\)/,
  );
});

it('says what replanning saves by handling the damage, and on how few runs', () => {
  const events = [HUMP_OUT, { at: '00:30', asset: 'main', repairHours: 3 }];
  const model = struck(events, {}, { study: { replanning: { runs: 2 } } });
  // Four wagons leave 49 min sooner.
  expect(conclusionLines(studied(model, 3, { mitigations: ['replanning'] })).join()).toContain(
    'by handling the damage alone is 131 UAH; tried in only 2 of the runs',
  );
});

it('says what each value of a sweep changes', () => {
  const sweep = { path: 'norms.departureInspectionMin', values: [15, 30, 60] };
  expect(conclusionLines(studied(struck([]), 2, { sweep }))).toEqual(
    expect.arrayContaining([
      '  - 15: saves 40 UAH',
      '  - 30: the same cost as today',
      '  - 60: costs 80 UAH more',
    ]),
  );
});

it('answers how much traffic fits in peacetime, with no word of recovery', () => {
  const html = studyReportHtml(
    studied(busy(), 3, { days: 3, sweep: { path: 'traffic.scale', values: [1, 10] } }),
  );
  expect(html).toMatch(/can keep up at 100\u00a0% of today.*s traffic, but not at 1,000\u00a0%/);
  expect(html).not.toMatch(/NaN|undefined|Infinity|recover|Restoration/);
});
