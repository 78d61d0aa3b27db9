import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { ClassMarks } from '../../../sim/training/class-marks.js';
import { documentHtml } from '../parts/document.js';
import { MARK_TABLES_STYLE, MarkTables } from './tables.js';

const WIDE_PAGE = '@page { size: A4 landscape; } @media screen { body { max-width: 1120px; } }';

export function marksHtml(marks: ClassMarks): string {
  const body: JSX.Element = (
    <body data-paper="marks">
      <h1>{t`Marks of the class`}</h1>
      <MarkTables marks={marks} />
    </body>
  );
  return documentHtml(t`Marks of the class`, body, MARK_TABLES_STYLE + WIDE_PAGE);
}
