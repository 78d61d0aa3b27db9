import type { JSX } from 'preact';
import { grouped } from '../../../model/base/grouped.js';
import { t } from '../../../model/base/language/language.js';
import { isDangerous } from '../../../model/damage/losses.js';
import type { Track } from '../../../model/yard/parts.js';
import type { AdvisedHumping } from '../../../sim/studies/braking/for-run.js';
import { counted } from '../../text/format.js';
import { brakingColumns, BrakingNotes } from './braking.js';
import { blocksOf, tonnesOf } from './consists.js';
import { CutMarks } from './cut-marks.js';
import { humpingName, listedCuts, type Humping, type ListedCut } from './cuts.js';
import { List, Paper, timeOn, Warnings, type Column, type Desk } from './frame.js';

function cutColumns({ record }: Desk): Column<ListedCut>[] {
  return [
    { title: t`Cut`, look: 'number', cell: ({ index }) => index + 1 },
    { title: t`Track`, look: 'key centred', cell: ({ track }) => track.id },
    { title: t`Wagons ## paper`, look: 'key number', cell: ({ wagons }) => wagons.length },
    { title: t`Mass, t`, look: 'number', cell: ({ wagons }) => tonnesOf(wagons) },
    { title: t`Last wagon`, look: 'tight', cell: ({ wagons }) => wagons.at(-1)?.id },
    { title: t`Block ## paper`, cell: ({ wagons }) => blocksOf(wagons) },
    { title: t`Marks`, look: 'marks', cell: (cut) => <CutMarks cut={cut} rules={record.model.rules} /> },
  ];
}

function Totals({ cuts, standing }: { cuts: readonly ListedCut[] } & Pick<Humping, 'standing'>): JSX.Element {
  const rows = [...grouped(cuts, ({ track }) => track)]
    .sort(([a], [b]) => a.id.localeCompare(b.id, 'en', { numeric: true }))
    .map(([track, own]) => ({ track, cuts: own.length, wagons: own.flatMap(({ wagons }) => wagons) }));
  const before = (track: Track): number => standing.get(track)?.length ?? 0;
  const columns: Column<(typeof rows)[number]>[] = [
    { title: t`Track`, look: 'key centred', cell: ({ track }) => track.id },
    { title: t`Block ## paper`, cell: ({ wagons }) => blocksOf(wagons) },
    { title: t`Cuts ## paper`, look: 'number', cell: (row) => row.cuts },
    { title: t`Wagons ## paper`, look: 'number', cell: ({ wagons }) => wagons.length },
    {
      title: t`Of them dangerous`,
      look: 'number',
      cell: ({ wagons }) => wagons.filter(isDangerous).length || '',
    },
    { title: t`Mass, t`, look: 'number', cell: ({ wagons }) => tonnesOf(wagons) },
    { title: t`On the track before`, look: 'number', cell: ({ track }) => before(track) },
    {
      title: t`On the track after`,
      look: 'number',
      cell: ({ track, wagons }) => before(track) + wagons.length,
    },
  ];
  return (
    <div class="whole">
      <h2>{t`Totals by track`}</h2>
      <List columns={columns} rows={rows} look="totals" />
    </div>
  );
}

interface SortingListProps {
  readonly desk: Desk;
  readonly humping: Humping;
  /** Left out unless braking advice is asked for. */
  readonly adviseOn?: (humping: Humping) => AdvisedHumping | undefined;
}

export function SortingList({ desk, humping, adviseOn }: SortingListProps): JSX.Element {
  const { source, engine, wagons } = humping.operation;
  const cuts = listedCuts(humping);
  const advice = adviseOn?.(humping);
  // A train that only sets wagons off is shunted with all that it carries.
  const inTrain = desk.record.wagonsIn(humping.operation);
  const head = (
    <>
      <p>
        {t`From track ${source.id}, engine ${engine.id}. At the crest at ${timeOn(desk, humping.crestS)}.`}{' '}
        <b>{t`${counted(wagons.length, 'wagon')}, ${tonnesOf(wagons)} t, ${counted(cuts.length, 'cut')}.`}</b>
      </p>
      {inTrain.some(isDangerous) && (
        <div class="banner">
          {inTrain.length > wagons.length && t`In the whole train:`}
          <Warnings wagons={inTrain} />
        </div>
      )}
    </>
  );
  return (
    <Paper desk={desk} title={t`Sorting list: ${humpingName(desk.record, humping)}`} head={head}>
      {adviseOn && <BrakingNotes desk={desk} advice={advice} />}
      <List
        columns={[...cutColumns(desk), ...(advice ? brakingColumns(advice) : [])]}
        rows={cuts}
        look="cuts"
      />
      <Totals cuts={cuts} standing={humping.standing} />
    </Paper>
  );
}
