import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { List, Paper, Signature, timeOn, Warnings, type Column, type Desk } from './frame.js';
import type { JobSheet, SheetJob } from './jobs.js';

export function JobPaper({ desk, sheet: { owner, jobs } }: { desk: Desk; sheet: JobSheet }): JSX.Element {
  const columns: Column<SheetJob>[] = [
    { title: t`Begins ## job`, look: 'key', cell: ({ startS }) => timeOn(desk, startS) },
    { title: t`Ends ## job`, look: 'tight', cell: ({ endS }) => timeOn(desk, endS) },
    {
      title: t`Job`,
      look: 'widest',
      cell: ({ words, wagons }) => (
        <>
          {words}
          <Warnings wagons={wagons} />
        </>
      ),
    },
    { title: t`Wagons ## paper`, look: 'number', cell: ({ count }) => count || '' },
    { title: t`Done at ## paper` },
  ];
  return (
    <Paper desk={desk} title={t`Job sheet: ${owner}`}>
      {jobs.some(({ isPause }) => !isPause) || <p>{t`No job is planned in this shift.`}</p>}
      {jobs.length > 0 && (
        <List columns={columns} rows={jobs} rowLook={({ isPause }) => (isPause ? 'pause' : undefined)} />
      )}
      <Signature />
    </Paper>
  );
}
