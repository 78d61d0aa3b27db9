import { appendFileSync } from 'node:fs';
import { open, readdir, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import type { Notify } from '../../model/formats/text/source.js';
import type { Job } from '../../sim/jobs/jobs.js';
import type { RunStore } from '../../sim/jobs/studying.js';
import type { RunOutcome } from '../../sim/studies/damage/outcome.js';
import { runsCsvHeader, runsCsvRows } from '../../sim/studies/damage/runs-csv.js';
import { digest } from '../files/digest.js';
import { STUDY_FILES } from '../files/names.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { makeFolders } from '../files/replace.js';
import { explainFor, explaining } from '../files/system-error.js';
import { simulatorVersion } from '../workers/version.js';
import { Journal } from './journal.js';

/** A stopped study must not replace the results of a finished one. */
const FILES_SO_FAR = { report: 'report-so-far.html', runs: 'runs-so-far.csv' };
const JOURNALS = 'finished';

/** Where a study keeps its finished runs, and in the end its results. */
export class StudyFolder implements RunStore {
  private constructor(
    private readonly out: string,
    private readonly journal: Journal,
    private readonly draft: { readonly path: string; readonly file: FileHandle },
    private readonly removeEmptyFolders: () => void,
    private readonly notify: Notify,
  ) {}

  /** A journal is named after all that decides its outcomes, so another study neither reads nor harms it. */
  static async open(
    out: string,
    job: Job<'study'>,
    inputs: readonly string[],
    notify: Notify,
  ): Promise<StudyFolder> {
    const name = `${digest(JSON.stringify([simulatorVersion(), job]))}.log`;
    checkOutput(
      out,
      [...Object.values(STUDY_FILES), ...Object.values(FILES_SO_FAR), join(JOURNALS, name)],
      inputs,
    );
    const removeEmptyFolders = makeFolders(join(out, JOURNALS));
    const names = await readdir(join(out, JOURNALS));
    if (names.length > 0 && !names.includes(name))
      notify(t`${out}: its finished runs are of another scenario, seed, setting or version, so none is used`);

    const journal = await Journal.open(join(out, JOURNALS, name));
    const path = join(out, JOURNALS, `${name}.csv.tmp`);
    const draft = { path, file: await open(path, 'w').catch(explainFor(path)) };
    const folder = new StudyFolder(out, journal, draft, removeEmptyFolders, notify);
    // Excel takes a file for UTF-8 only by its mark.
    const mark = job.setting.cases.some(({ id }) => /\P{ASCII}/u.test(id)) ? '\uFEFF' : '';
    folder.write(mark + runsCsvHeader);
    return folder;
  }

  async *read(most: number): AsyncGenerator<RunOutcome> {
    let done = 0;
    for await (const outcome of this.journal.read(most)) {
      this.write(runsCsvRows(outcome));
      done++;
      yield outcome;
    }
    if (done > 0) this.notify(t`${done} of ${most} runs are already finished, and are not done again`);
  }

  add(outcome: RunOutcome): void {
    this.journal.append(outcome.run, outcome);
    this.write(runsCsvRows(outcome));
  }

  /** Gives the names of the files. Until now, the results of an earlier study have stayed as they were. */
  async publish(reportHtml: string, isWhole: boolean): Promise<string[]> {
    const { report, runs } = isWhole ? STUDY_FILES : FILES_SO_FAR;
    const stale = isWhole ? Object.values(FILES_SO_FAR) : [];
    await this.draft.file.close();
    await writeOutput(this.out, { [runs]: { draft: this.draft.path }, [report]: reportHtml }, [], stale);
    return [report, runs];
  }

  async close(): Promise<void> {
    await Promise.all([this.journal.close(), this.draft.file.close()]);
    await rm(this.draft.path, { force: true });
    this.removeEmptyFolders();
  }

  private write(text: string): void {
    explaining(this.draft.path, () => appendFileSync(this.draft.file.fd, text));
  }
}
