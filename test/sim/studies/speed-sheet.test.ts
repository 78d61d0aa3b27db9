import { describe, expect, it } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { exitSpeedControl } from '../../../sim/hump/control/exit-speeds.js';
import { ruleControl } from '../../../sim/hump/rule-control.js';
import { adviseSpeeds, humpOnce } from '../../../sim/studies/braking/controls.js';
import { checkSheet } from '../../../sim/studies/braking/sheet-check.js';
import { studyBraking } from '../../../sim/studies/braking/study.js';
import { trainsAtCrest } from '../../../sim/studies/braking/trains.js';
import { sheetHtml } from '../../../viz/papers/brake/page.js';
import { brakingColumns } from '../../../viz/papers/shift/braking.js';
import { sheetCsv } from '../../../viz/text/braking-sheet.js';
import { smallYard } from '../../support/small-yard.js';

const checkOf = (differences, share = 0.5) =>
  checkSheet(
    differences.map((more) => ({
      rule: { costShares: Array(4).fill(0.5), gapsM: 100 },
      exitSpeeds: { costShares: Array(4 + more).fill(share), gapsM: 150 },
    })),
    20,
  );

it('calls speeds better only beyond doubt, and worse on the mean alone', () => {
  const cases = [Array(30).fill(-2), [-3, 2], [0, 0], [-3, 4]];
  expect(cases.map((each) => checkOf(each).verdict)).toEqual(['better', 'unproved', 'unproved', 'worse']);
  expect(checkOf(Array(30).fill(-1), 0.9).verdict).toBe('worse');
  expect(checkOf([-3, -1])).toMatchObject({
    incidentsPerCut: { rule: expect.closeTo(0.2), exitSpeeds: expect.closeTo(0.1) },
    gapsM: { rule: 100, exitSpeeds: 150 },
  });
});

it('finds speeds that cause fewer incidents than the rule at station-s', async () => {
  const { model } = await readScenario('scenarios/station-s');
  const count = { rule: 0, sheet: 0 };
  for (const train of trainsAtCrest(model, 2).slice(3, 6)) {
    const sheet = exitSpeedControl(adviseSpeeds(model, train, 2))(train.job);
    for (let run = 0; run < 30; run++) {
      count.rule += humpOnce(model, train, ruleControl(train.job), 2, run).incidents.length;
      count.sheet += humpOnce(model, train, sheet, 2, run).incidents.length;
    }
  }
  expect(count.sheet).toBeLessThan(count.rule);
}, 60_000);

describe('the papers', () => {
  const model = smallYard({
    yard: { sorting: { tracks: [{ count: 4, capacityWagons: 40 }] } },
    trains: [['1', '00:10', 'ABCAB']],
  });
  const study = studyBraking(model, { runs: 5, seed: 1 });
  const judged = (differences) => ({ ...study, printed: { ...study.printed, check: checkOf(differences) } });

  it('print the very speeds that were measured', () => {
    const cells = [...sheetHtml(model, judged([0, 0])).matchAll(/class="edge speed">([\d.]+)</g)];
    const read = study.train.job.cuts.map(({ index }) =>
      cells.slice(3 * index, 3 * index + 3).map(([, kmh]) => Number(kmh)),
    );
    const control = exitSpeedControl(read)(study.train.job);
    const gapsM = [0, 1, 2, 3, 4].map((run) => humpOnce(model, study.train, control, 1, run).gapsM);
    expect(gapsM.reduce((sum, each) => sum + each) / 5).toBeCloseTo(study.printed.check.gapsM.exitSpeeds, 6);
  });

  it('hold back speeds that did worse than the rule, and say so', () => {
    const [worse, equal] = [judged([1, 0]), judged([0, 0])];
    expect(sheetHtml(model, worse)).toContain('No speeds are printed');
    expect(sheetHtml(model, worse)).not.toContain('edge speed');
    expect(sheetHtml(model, equal)).toContain('not shown to be safer');
    expect([worse, equal].map((each) => sheetCsv(each).includes('exitSpeeds'))).toEqual([false, true]);
    expect([worse, equal].map(({ printed }) => brakingColumns(printed).length)).toEqual([0, 3]);
  });
});
