import type { JSX } from 'preact';
import { grouped } from '../../../model/base/grouped.js';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import {
  DWELL_ELEMENTS,
  meanDwell,
  WAGON_FLOWS,
  type MeanDwell,
  type WagonDwell,
} from '../../../sim/meters/dwell.js';
import { DWELL_ELEMENT_NAMES, WAGON_FLOW_NAMES } from '../../text/dwell.js';
import { formatNumber } from '../../text/format.js';
import { blockName } from './consists.js';
import { List, Paper, type Desk } from './frame.js';
import { isInShift } from './shifts.js';

const clockOf = (minutes: number): string =>
  minutes === 0 ? '–' : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

const hoursText = (hours: number): string => clockOf(Math.round(60 * hours));

/** The running sum is rounded, so that the printed elements add up to the printed total. */
function elementTexts({ hours }: MeanDwell): string[] {
  let sum = 0;
  return DWELL_ELEMENTS.map((name) => {
    const before = Math.round(60 * sum);
    sum += hours[name];
    return clockOf(Math.round(60 * sum) - before);
  });
}

/** Each row begins with its name. The one that is named `total` stands out. */
function Figures({
  head,
  rows,
  total,
}: {
  head: readonly string[];
  rows: readonly string[][];
  total?: string;
}): JSX.Element {
  const columns = head.map((title, at) => ({
    title,
    look: at > 0 ? 'number' : undefined,
    cell: (row: string[]) => row[at],
  }));
  return (
    <List
      columns={columns}
      rows={rows}
      look="figures"
      rowLook={([name]) => (name === total ? 'total' : undefined)}
    />
  );
}

const flowsHead = (): string[] => [
  ...WAGON_FLOWS.map((flow) => WAGON_FLOW_NAMES[flow]),
  t`All wagons ## dwell`,
];

function byFlow(dwells: readonly WagonDwell[]): (readonly WagonDwell[])[] {
  return [...WAGON_FLOWS.map((flow) => dwells.filter((dwell) => dwell.flow === flow)), dwells];
}

function Departed({ dwells }: { dwells: readonly WagonDwell[] }): JSX.Element {
  const means = byFlow(dwells).map(meanDwell);
  const texts = means.map(elementTexts);
  const total = t`Mean dwell, h:min`;
  const rows = [
    [t`Wagons that left`, ...means.map(({ wagons }) => formatNumber(wagons))],
    ...DWELL_ELEMENTS.flatMap((name, at) =>
      name === 'earlier' && means[WAGON_FLOWS.length].hours.earlier === 0
        ? []
        : [[DWELL_ELEMENT_NAMES[name], ...texts.map((own) => own[at])]],
    ),
    [total, ...means.map(({ totalHours }) => hoursText(totalHours))],
    [
      t`The same in hours`,
      ...means.map(({ wagons, totalHours }) => (wagons ? formatNumber(totalHours, 2) : '–')),
    ],
    [t`Wagon-hours ## dwell`, ...means.map(({ wagons, totalHours }) => formatNumber(wagons * totalHours))],
  ];
  const blocks = [
    ...grouped(
      dwells.filter(({ flow }) => flow === 'sorted'),
      ({ wagon }) => wagon.block,
    ),
  ]
    .sort(([a], [b]) => a.index - b.index)
    .map(([block, own]) => {
      const { wagons, hours, totalHours } = meanDwell(own);
      return [blockName(block), formatNumber(wagons), hoursText(hours.accumulation), hoursText(totalHours)];
    });
  return (
    <>
      <h2>{t`Wagons that leave in the shift, by element`}</h2>
      <Figures head={[t`Element, h:min`, ...flowsHead()]} rows={rows} total={total} />
      <p class="note">{t`Each element includes the waiting in it. Reception lasts until the train is at the crest, and forming from the start of finishing or of the pull. A transit train is under departure for its whole stay.`}</p>
      {blocks.length > 0 && (
        <>
          <h2>{t`Sorted wagons, by block`}</h2>
          <Figures
            head={[t`Block ## paper`, t`Wagons that left`, DWELL_ELEMENT_NAMES.accumulation, total]}
            rows={blocks}
          />
        </>
      )}
    </>
  );
}

export function DwellReport({ desk, dwells }: { desk: Desk; dwells: readonly WagonDwell[] }): JSX.Element {
  const { shift } = desk;
  const hasLeft = ({ departureS }: WagonDwell): boolean =>
    departureS !== undefined && isInShift(shift, departureS);
  const isThere = (dwell: WagonDwell): boolean => {
    const { arrivalS } = dwell.wagon;
    const goneS = Object.values(dwell.seconds).reduce((sum, part) => sum + part, arrivalS);
    return (arrivalS < shift.endS || shift.isLast) && goneS >= shift.endS && !hasLeft(dwell);
  };
  const [left, there] = [dwells.filter(hasLeft), byFlow(dwells.filter(isThere))];
  const staysH = there.map((own) => own.map(({ wagon }) => (shift.endS - wagon.arrivalS) / HOUR_S));
  const rows = [
    [t`Wagons ## paper`, ...there.map(({ length }) => formatNumber(length))],
    [
      t`Mean dwell so far, h:min`,
      ...staysH.map((own) => hoursText(own.reduce((a, b) => a + b, 0) / (own.length || 1))),
    ],
    [t`Longest, h:min`, ...staysH.map((own) => hoursText(own.reduce((a, b) => Math.max(a, b), 0)))],
  ];
  return (
    <Paper desk={desk} title={t`Dwell report`}>
      {left.length > 0 ? <Departed dwells={left} /> : <p>{t`No train leaves in this shift.`}</p>}
      <div class="whole">
        <h2>{t`At the station when the shift ends`}</h2>
        <Figures head={['', ...flowsHead()]} rows={rows} />
      </div>
    </Paper>
  );
}
