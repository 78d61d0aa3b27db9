import { t, translated } from '../../../model/base/language/language.js';

export const PAPER_KINDS = ['formation-plan', 'sorting-lists', 'job-sheets', 'dwell-report'] as const;
export type PaperKind = (typeof PAPER_KINDS)[number];

export const PAPER_NAMES = translated((): Record<PaperKind, string> => ({
  'formation-plan': t`Train formation plan`,
  'sorting-lists': t`Sorting lists`,
  'job-sheets': t`Job sheets`,
  'dwell-report': t`Dwell report`,
}));

export const PAPERS_FOLDER = 'papers';

export const paperFile = (kind: PaperKind): string => `${PAPERS_FOLDER}/${kind}.html`;

/** Every result has them all, under the same names for any shift, so none is ever left from an earlier one. */
export const PAPER_FILES = PAPER_KINDS.map(paperFile);
