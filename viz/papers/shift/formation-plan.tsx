import type { JSX } from 'preact';
import { grouped } from '../../../model/base/grouped.js';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { counted } from '../../text/format.js';
import { blocksOf, conventionalLengthOf, metresOf, tonnesOf } from './consists.js';
import { List, Paper, Signature, timeOn, Warnings, type Column, type Desk } from './frame.js';
import type { LeavingTrain } from './run-record.js';
import { isInShift } from './shifts.js';

function TrainNumber({
  desk: { record },
  leaving: { train },
}: {
  desk: Desk;
  leaving: LeavingTrain;
}): JSX.Element {
  const out = record.numberOut(train);
  const own = train.service ? train.id : record.numberIn(train);
  const note = train.service ? t`in the plan: ${own}` : t`transit, came as ${own}`;
  return (
    <>
      {out ?? own}
      {out !== undefined && out !== own ? (
        <small>{note}</small>
      ) : (
        !train.service && <small>{t`transit ## train`}</small>
      )}
    </>
  );
}

function Departure({
  desk,
  leaving: { departureS, slot, train },
}: {
  desk: Desk;
  leaving: LeavingTrain;
}): JSX.Element {
  const dueS = (slot ?? train.bookedSlot)?.atS;
  const [leaves, due] = [timeOn(desk, departureS), timeOn(desk, dueS)];
  return (
    <>
      {leaves}
      {dueS !== undefined && due !== leaves && <small>{t`timetable: ${due}`}</small>}
    </>
  );
}

function columnsOf(desk: Desk): Column<LeavingTrain>[] {
  return [
    { title: t`Train (slot)`, look: 'key', cell: (leaving) => <TrainNumber desk={desk} leaving={leaving} /> },
    { title: t`Leaves at`, look: 'key', cell: (leaving) => <Departure desk={desk} leaving={leaving} /> },
    { title: t`Direction ## paper`, cell: ({ train }) => shownName(train.direction?.id) },
    { title: t`Blocks, from the head`, cell: ({ train }) => blocksOf(train.wagons) },
    { title: t`Track`, cell: ({ track }) => track.id },
    { title: t`Wagons ## paper`, look: 'number', cell: ({ train }) => train.wagons.length },
    { title: t`Mass, t`, look: 'number', cell: ({ train }) => tonnesOf(train.wagons) },
    {
      title: t`Length, conv. wagons`,
      look: 'number',
      cell: ({ train }) => (
        <>
          {conventionalLengthOf(train.wagons)}
          <small>{t`${metresOf(train.wagons)} m ## paper`}</small>
        </>
      ),
    },
    { title: t`Ready at`, look: 'tight', cell: ({ readyS }) => timeOn(desk, readyS) },
    {
      title: t`Locomotive needed by`,
      look: 'tight',
      cell: ({ testS, departureS }) => timeOn(desk, testS ?? departureS),
    },
    { title: t`Locomotive no.` },
    { title: t`Warnings ## paper`, look: 'wide', cell: ({ train }) => <Warnings wagons={train.wagons} /> },
  ];
}

/** What the line dispatcher may give to others, and what the depot is asked for. */
function Notices({ desk }: { desk: Desk }): JSX.Element {
  const { record, shift } = desk;
  const used = new Set([...record.leaving.values()].map(({ slot, train }) => slot ?? train.bookedSlot));
  const unused = record.model.slots.filter((slot) => isInShift(shift, slot.atS) && !used.has(slot));
  const bySort = (isBooked: boolean): string =>
    [
      ...grouped(
        unused.filter(({ booked }) => booked === isBooked),
        ({ direction }) => shownName(direction.id),
      ),
    ]
      .map(
        ([id, slots]) =>
          `${id}: ${slots.map((slot) => `${record.slotNumber(slot)}\u00a0(${timeOn(desk, slot.atS)})`).join(', ')}`,
      )
      .join('; ');
  const lightRuns = (kind: 'call' | 'send'): string =>
    record.orders
      .flatMap(({ atS, operation }) =>
        operation.kind === kind && isInShift(shift, atS)
          ? `${timeOn(desk, atS)}\u00a0${shownName(operation.direction.id)}`
          : [],
      )
      .join(', ');
  const notices = [
    [t`Booked trains that are not formed:`, bySort(true)],
    [t`Slots with no train:`, bySort(false)],
    [t`Call a locomotive from the depot:`, lightRuns('call')],
    [t`Send a locomotive away light:`, lightRuns('send')],
  ];
  return (
    <>
      {notices.map(
        ([label, text]) =>
          text && (
            <p>
              <b>{label}</b> {text}.
            </p>
          ),
      )}
    </>
  );
}

/** The shift's promise to the line dispatcher and the depot. */
export function FormationPlan({ desk }: { desk: Desk }): JSX.Element {
  const { record, shift } = desk;
  const trains = [...record.leaving.values()].sort(
    (a, b) => (a.departureS ?? Number.MAX_VALUE) - (b.departureS ?? Number.MAX_VALUE),
  );
  const leave = trains.filter(({ departureS }) => departureS !== undefined && isInShift(shift, departureS));
  const stay = trains.filter(
    (each) => each.heldS < shift.endS && (each.departureS ?? Infinity) >= shift.endS && !leave.includes(each),
  );
  const wagons = leave.flatMap(({ train }) => train.wagons);
  return (
    <Paper desk={desk} title={t`Train formation plan`}>
      {leave.length > 0 ? (
        <>
          <List columns={columnsOf(desk)} rows={leave} />
          <p>
            <b>{t`In all: ${counted(leave.length, 'train')}, ${counted(wagons.length, 'wagon')}, ${tonnesOf(wagons)} t.`}</b>
          </p>
        </>
      ) : (
        <p>{t`No train leaves in this shift.`}</p>
      )}
      <Notices desk={desk} />
      {stay.length > 0 && (
        <>
          <h2>{t`Handed over to the next shift`}</h2>
          <List columns={columnsOf(desk)} rows={stay} />
        </>
      )}
      <p class="note">{t`A train is ready when its inspection ends. A conventional wagon is 14 m. A dash is a time that the plan does not reach.`}</p>
      <Signature />
    </Paper>
  );
}
