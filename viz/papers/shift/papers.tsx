import type { JSX } from 'preact';
import { yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import { wagonDwells } from '../../../sim/meters/dwell.js';
import { brakingAdviser } from '../../../sim/studies/braking/for-run.js';
import type { ToldRun } from '../../text/run.js';
import { documentHtml } from '../parts/document.js';
import { humpingsIn } from './cuts.js';
import { DwellReport } from './dwell-report.js';
import { FormationPlan } from './formation-plan.js';
import { Paper, type Desk } from './frame.js';
import { JobPaper } from './job-sheet.js';
import { jobSheetsOf } from './jobs.js';
import { PAPER_KINDS, PAPER_NAMES, paperFile, type PaperKind } from './names.js';
import { RunRecord } from './run-record.js';
import { chooseShift, shiftName, type DutyShift } from './shifts.js';
import { SortingList } from './sorting-list.js';
import { BRAKING_STYLE, LANDSCAPE, PAPER_STYLE } from './style.js';

export interface PaperOptions {
  /** From `chooseShift` or `shiftAt`. Default: the first, or with facts the present one. */
  readonly shift?: DutyShift;
  /** Adds braking advice to the sorting lists, for the weather of the run's seed. */
  readonly braking?: { readonly seed: number };
  /** The sorting list of one humping alone, by its `order`. */
  readonly humping?: number;
}

function sortingLists(desk: Desk, { braking, humping: only }: PaperOptions): JSX.Element[] {
  const adviser = braking && brakingAdviser(desk.record.model, desk.result.plan, braking.seed);
  const lists = humpingsIn(desk.record, desk.shift)
    .filter(({ order }) => order === (only ?? order))
    .map((humping) => (
      <SortingList
        desk={desk}
        humping={humping}
        adviseOn={adviser && (({ operation, work }) => adviser(operation, work))}
      />
    ));
  if (lists.length > 0) return lists;
  return [
    <Paper desk={desk} title={PAPER_NAMES['sorting-lists']}>
      <p>{t`Nothing is humped in this shift.`}</p>
    </Paper>,
  ];
}

function contentOf(
  kind: PaperKind,
  desk: Desk,
  run: ToldRun,
  options: PaperOptions,
): [JSX.Element | JSX.Element[], style?: string] {
  switch (kind) {
    case 'formation-plan':
      return [<FormationPlan desk={desk} />, LANDSCAPE];
    case 'sorting-lists':
      return [sortingLists(desk, options), options.braking && BRAKING_STYLE];
    case 'job-sheets':
      return [jobSheetsOf(desk.record, desk.shift).map((sheet) => <JobPaper desk={desk} sheet={sheet} />)];
    case 'dwell-report':
      return [<DwellReport desk={desk} dwells={wagonDwells(run.model, run.events)} />];
  }
}

/** One of a shift's papers, as a page to print on A4. */
export function paperHtml(
  kind: PaperKind,
  run: ToldRun,
  options: PaperOptions = {},
  record = new RunRecord(run.model, run.events),
): string {
  const { model, result } = run;
  const shift = options.shift ?? chooseShift(model);
  const [content, style = ''] = contentOf(kind, { record, result, shift }, run, options);
  const title = `${yardTitle(model.scenario)}. ${PAPER_NAMES[kind]}. ${shiftName(model, shift)}`;
  return documentHtml(title, <body data-paper={kind}>{content}</body>, PAPER_STYLE + style);
}

/** All of a shift's papers, by their paths in a folder of results. */
export function shiftPapers(run: ToldRun, options: PaperOptions = {}): Record<string, string> {
  const record = new RunRecord(run.model, run.events);
  return Object.fromEntries(
    PAPER_KINDS.map((kind) => [paperFile(kind), paperHtml(kind, run, options, record)]),
  );
}
