import { open, readdir, rename, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import type { Notify } from '../../model/formats/text/source.js';
import type { RunOutcome } from '../../sim/studies/damage/outcome.js';
import { runsCsvHeader, runsCsvRows } from '../../sim/studies/damage/runs-csv.js';
import { prepareOutput, writeOutput } from '../files/output.js';
import { explainFor } from '../files/system-error.js';
import { Journal } from './journal.js';
import { digest, simulatorVersion } from './version.js';
import type { Brief } from './workforce.js';

export const REPORT_FILE = 'report.html';
export const RUNS_FILE = 'runs.csv';
const JOURNALS = 'finished';

/** Where a study keeps its finished runs, and in the end its results. */
export class StudyFolder {
  private constructor(
    private readonly out: string,
    readonly journal: Journal,
    private readonly draft: { readonly path: string; readonly file: FileHandle },
  ) {}

  /** A journal is named after all that decides its outcomes, so another study neither reads nor harms it. */
  static async open(
    out: string,
    brief: Brief,
    inputs: readonly string[],
    notify: Notify,
  ): Promise<StudyFolder> {
    const name = `${digest(JSON.stringify([simulatorVersion(), brief]))}.log`;
    const journalPath = join(out, JOURNALS, name);
    await prepareOutput([join(out, REPORT_FILE), join(out, RUNS_FILE), journalPath], inputs);
    const names = await readdir(join(out, JOURNALS));
    if (names.length > 0 && !names.includes(name))
      notify(`${out}: its finished runs are of another scenario, seed, setting or version, so none is used`);

    const path = `${journalPath}.csv.tmp`;
    const journal = await Journal.open(journalPath);
    const folder = new StudyFolder(out, journal, {
      path,
      file: await open(path, 'w').catch(explainFor(path)),
    });
    // Excel takes a file for UTF-8 only by its mark.
    const mark = brief.setting.cases.some(({ id }) => /\P{ASCII}/u.test(id)) ? '\uFEFF' : '';
    await folder.write(mark + runsCsvHeader);
    return folder;
  }

  addRows(outcome: RunOutcome): Promise<void> {
    return this.write(runsCsvRows(outcome));
  }

  /** Until now, the results of an earlier study have stayed as they were. */
  async publish(reportHtml: string): Promise<void> {
    const runsPath = join(this.out, RUNS_FILE);
    await this.draft.file.close();
    // This one goes first, as it is the one that a spreadsheet may hold open.
    await rename(this.draft.path, runsPath).catch(explainFor(runsPath));
    await writeOutput(this.out, { [REPORT_FILE]: reportHtml }, []);
  }

  async close(): Promise<void> {
    await Promise.all([this.journal.close(), this.draft.file.close()]);
    await rm(this.draft.path, { force: true });
  }

  private async write(text: string): Promise<void> {
    await this.draft.file.appendFile(text).catch(explainFor(this.draft.path));
  }
}
