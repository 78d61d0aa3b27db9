import { describe, expect, it } from 'vitest';
import { NAMED_SETTINGS } from '../../../model/base/names.js';
import { valueAt } from '../../../model/base/value-at.js';
import { whyIdle } from '../../../model/study/idle-settings.js';
import { studyReportHtml } from '../../../viz/papers/study/report.js';
import { conclusionLines } from '../../../viz/text/study-conclusion.js';
import { studyTables } from '../../../viz/text/study.js';
import { busy, HUMP_OUT, struck, studied } from '../../sim/damage-study/studied.js';

const said = (study) => conclusionLines(study).join('\n');
const verdicts = (study) =>
  studyTables(study)
    .find(({ title }) => title.startsWith('Mitigations'))
    .rows.map((row) => row.at(-1));

describe('rare damage', () => {
  const fast = { id: 'fast', costPerDay: 100, set: { 'damage.random.0.repairHours': 1 } };
  const yard = (perDay, events = [], asset = 'power') =>
    struck(events, { random: [{ asset, perDay, repairHours: 20 }] }, { study: { mitigations: [fast] } });

  it('leaves the loss and the mitigation undecided when no run met it', () => {
    const study = studied(yard(0.001), 30, { mitigations: ['fast'] });
    expect(study.result.means.strikes.mean).toBe(0);
    expect(said(study)).toContain('Expected loss. Undecided, since no run met a strike or an alert.');
    // 15 runs that meet it take 15 / (1 − e^−0.001) = 15,008.
    expect(said(study)).toContain(
      'fast: changed nothing in any run, and costs 100 UAH; too few runs met the random damage (Power in 0 of 30), so make about 20,000 runs',
    );
    expect(said(study)).not.toMatch(/add 0|Does not pay|comes from|cost:/);
    expect(verdicts(study)).toEqual(['undecided']);
  });

  it('still prices its repair by expectation', () => {
    expect(said(studied(yard(0.001, [], 'hump'), 30))).toContain('cost:\n  - The hump: 3,000 UAH');
  });

  it('counts the runs that met it, and decides once there are enough', () => {
    const few = studied(yard(0.2), 20, { mitigations: ['fast'] });
    const met = few.outcomes.filter(({ cases }) => cases[0].measures.strikes > 0).length;
    expect(met).toBeGreaterThan(0);
    expect(said(few)).toMatch(new RegExp(`fast: .*\\(Power in ${met} of 20\\)`));
    expect(said(studied(yard(0.2), 120, { mitigations: ['fast'] }))).not.toContain('too few');
  });

  it('is not hidden by other damage, and does not hold up a change that is aimed elsewhere', () => {
    const study = studied(yard(0.001, [HUMP_OUT]), 12, { mitigations: ['spare-retarder', 'generator'] });
    expect(said(study)).toMatch(/Does not pay.\n {2}- spare-retarder.*\nUndecided.*\n {2}- generator/);
  });

  it('does not hold up a change that pays on a scripted strike alone', () => {
    const quick = { id: 'quick', set: { 'damage.kinds.hump.repairHours': 2 } };
    const random = [{ asset: 'hump', perDay: 0.001 }];
    const model = struck([{ at: '00:30', asset: 'hump' }], { random }, { study: { mitigations: [quick] } });
    expect(verdicts(studied(model, 3, { mitigations: ['quick'] }))).toEqual(['yes']);
  });

  it('leaves a sweep undecided', () => {
    const sweep = { path: 'damage.random.0.repairHours', values: [1, 20] };
    expect(said(studied(yard(0.001), 5, { sweep }))).toContain('in any run. Its effect is undecided');
  });
});

describe('a setting that changes nothing', () => {
  it.each([
    ['yard.hump.retarderForceSpread', 0.2, 'this study humps by the norms'],
    ['damage.kinds.hump.repairHours', 36, 'has its own value'],
    ['damage.kinds.line.repairHours', 36, 'no damage of the kind'],
    ['damage.repairCrews', 5, 'may not come into play'],
  ])('is no finding: %s', (path, value, why) => {
    const study = studied(struck([HUMP_OUT]), 2, { sweep: { path, values: [value] } });
    expect(said(study)).toMatch(new RegExp(`changed nothing in any run\\. .*${why}`));
    expect(studyReportHtml(study)).not.toMatch(/same cost as today|Saved on today|for each value/);
  });

  it('may act if one strike takes the default, or if cuts roll', () => {
    const model = struck([HUMP_OUT, { at: '09:00', asset: 'hump' }]);
    expect(whyIdle(model, 'damage.kinds.hump.repairHours', false)).toBeUndefined();
    expect(whyIdle(model, 'yard.hump.retarderForceSpread', true)).toBeUndefined();
  });

  it('is called idle only if a study bears that out', () => {
    const model = struck([HUMP_OUT]);
    const idle = NAMED_SETTINGS.filter(
      (path) => typeof valueAt(model.scenario, path.split('.')) === 'number' && whyIdle(model, path, false),
    );
    expect(idle.length).toBeGreaterThan(30);
    const acting = idle.filter((path) => {
      const today = Number(valueAt(model.scenario, path.split('.')));
      const sweep = { path, values: [today >= 1 ? today + 1 : today / 2 || 1] };
      return studied(model, 1, { sweep }).result.sweep.points[0].changedRuns > 0;
    });
    expect(acting).toEqual([]);
  });
});

describe('a scripted strike on the same trains', () => {
  const slow = { id: 'slow', set: { 'norms.arrivalInspectionMin': 60 } };
  const wall = { id: 'wall', set: { 'damage.events.0.lostShare': 0.25 } };
  const events = [{ at: '01:45', asset: 'R1', lostShare: 0.5 }];
  const model = struck(events, {}, { study: { mitigations: [slow, wall] } });

  it('gives no verdict on a change that puts other wagons under it', () => {
    const study = studied(model, 2, { mitigations: ['slow'] });
    // Half of four wagons at 1,500,000 each.
    expect(study.result.mitigations[0].saving.atScriptedStrikes.mean).toBe(-3_000_000);
    expect(said(study)).toMatch(
      /Undecided on these trains.*at other times.*\n {2}- slow: .*apart from those/,
    );
    expect(said(study)).not.toMatch(/Does not pay|3,000,000/);
    expect(verdicts(study)).toEqual(['undecided']);
  });

  it('gives none on such a value of a sweep', () => {
    const sweep = { path: 'norms.arrivalInspectionMin', values: [60] };
    expect(said(studied(model, 2, { sweep }))).toContain('60: undecided, since the result depends');
  });

  it('gives one on a change that protects the same wagons', () => {
    const hit = struck([{ ...events[0], at: '01:10' }], {}, { study: { mitigations: [wall] } });
    expect(said(studied(hit, 2, { mitigations: ['wall'] }))).toContain('Pays.\n  - wall: saves 1,500,000');
  });

  it('is evened out by drawing other trains', () => {
    const yard = busy({ damage: { events }, study: { mitigations: [slow] } });
    expect(studied(yard, 2).result.trafficSamples).toBe(0);
    const { result } = studied(yard, 2, { mitigations: ['slow'], drawTraffic: true });
    expect([result.trafficSamples, result.mitigations[0].doubt]).toEqual([2, undefined]);
  });
});
