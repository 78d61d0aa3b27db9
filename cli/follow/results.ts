import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { factsCsv } from '../../model/formats/facts-table.js';
import { planYaml } from '../../model/formats/plan-file.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { recordedRun } from '../../sim/day/run.js';
import type { Advice } from '../../sim/shift/advice.js';
import { nextShift } from '../../sim/shift/handover.js';
import type { ShiftState } from '../../sim/shift/state.js';
import { writeOutput } from '../files/output.js';
import { runFiles, SCENARIO_FILES } from '../files/results.js';

export const FACTS_FILE = 'facts.csv';
export const FORECAST_FILE = 'forecast.json';
export const ADVICE_FILE = 'advice.yaml';
export const NEXT_SHIFT_FOLDER = 'next-shift';
export const ENDED_FOLDER = 'ended';

function under(folder: string, files: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

function withFactsApart({ facts = [], ...scenario }: Scenario): Record<string, string> {
  return { ...scenarioFiles(scenario), [FACTS_FILE]: factsCsv(facts) };
}

/** What `follow` keeps up to date in its folder, beside the journal. All of it can be made again from that. */
export class ShiftResults {
  constructor(
    private readonly folder: string,
    private readonly inputs: readonly string[],
  ) {
    // A kill in the middle of a renewal leaves its drafts behind.
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
      if (/\.(csv|yaml|json|html|xlsx)\.\d+\.(tmp|old)$/.test(name))
        rmSync(join(folder, name), { force: true });
  }

  /** Advice for an earlier state goes. */
  async writeForecast({ scenario, plan }: ShiftState): Promise<void> {
    const model = compile(scenario);
    const run = recordedRun(model, { plan, hump: 'norms' });
    const { figures, violations, facts } = run.result;
    const files = {
      ...(await runFiles({ model, ...run })),
      [FACTS_FILE]: factsCsv(scenario.facts ?? []),
      [FORECAST_FILE]: `${JSON.stringify({ figures, violations, facts }, null, 2)}\n`,
    };
    await writeOutput(this.folder, files, this.inputs, [ADVICE_FILE]);
    await this.writeNextShift(nextShift(model, run));
  }

  private writeNextShift({ scenario, plan }: ShiftState): Promise<void> {
    const files = { ...scenarioFiles(scenario), ...(plan && { 'plan.yaml': planYaml(plan) }) };
    const stale = SCENARIO_FILES.filter((name) => !(name in files));
    return writeOutput(join(this.folder, NEXT_SHIFT_FOLDER), files, this.inputs, stale);
  }

  async writeAdvice({ better }: Advice): Promise<void> {
    if (better) await writeOutput(this.folder, { [ADVICE_FILE]: planYaml(better.plan) }, this.inputs);
  }

  /** A shift that is handed over stays as a scenario and its facts, for `run --facts` and `calibrate`. */
  archive({ scenario }: ShiftState, number: number): Promise<void> {
    const folder = `${ENDED_FOLDER}/${String(number).padStart(3, '0')}`;
    return writeOutput(this.folder, under(folder, withFactsApart(scenario)), this.inputs);
  }
}
