import type { JSX } from 'preact';
import { t, translated } from '../../model/base/language/language.js';
import type { BarKind } from './model.js';

export const INK = '#1c2530';
export const DANGER = '#c2410c';
export const DANGEROUS_LEVEL = '#f0914f';
export const BROKEN = '#b3141c';
export const LEVEL = '#cfdcec';
/** Keeps a text legible over the lines of a level. */
export const HALO = { stroke: '#fff', 'stroke-width': 1.6, 'paint-order': 'stroke' } as const;

interface Look {
  readonly name: string;
  readonly colour: string;
  /** Repeated along a bar, so that it can be told without its colour. From the top, it ends `PITCH` further on. */
  readonly motif?: string;
}

export const BAR_HEIGHT = 9;
const PITCH = 4;

export const LOOKS: Readonly<Record<BarKind, Look>> = translated(() => ({
  signal: { name: t`Arrival, and wait at the signal`, colour: '#f6b3ae', motif: 'm0 3h4m-4 3h4m0-6' },
  receiving: { name: t`Reception`, colour: '#5b93d6' },
  stay: { name: t`Train waits on its track`, colour: '#fff' },
  inspection: { name: t`Inspection`, colour: '#bfe5c4', motif: 'l4 9m-4 0l4-9' },
  approach: { name: t`Bringing to the crest, or setting off`, colour: '#ffe08a', motif: 'm0 9l4-9' },
  humping: { name: t`Humping`, colour: INK },
  trimming: { name: t`Trimming`, colour: '#d8dde3', motif: 'm2 0v9m2-9' },
  finishing: { name: t`Finishing`, colour: '#f3cfe6', motif: 'm2 0v9m-2-4.5h4m0-4.5' },
  coupling: { name: t`Coupling`, colour: '#f3cfe6', motif: 'm0 4.5h4m0-4.5' },
  pulling: { name: t`Forming and pull`, colour: '#c3b1f0', motif: 'l4 9m0-9' },
  attaching: { name: t`Attaching a group`, colour: '#c3b1f0', motif: 'm2 2v5m-2-2.5h4m0-4.5' },
  light: { name: t`Light engine`, colour: '#eef1f4', motif: 'm1.5 4.5h1m1.5-4.5' },
  delivering: { name: t`Delivery`, colour: '#9fe0dc', motif: 'm.5 1l3 3.5l-3 3.5m3.5-8' },
  loading: { name: t`Loading`, colour: '#ead9bd', motif: 'm0 4.5h4m0-4.5' },
  mending: { name: t`Wagon repair`, colour: '#ead9bd', motif: 'm0 9l2-9l2 9m0-9' },
  collecting: { name: t`Collection`, colour: '#cfe58f', motif: 'm3.5 1l-3 3.5l3 3.5m.5-8' },
  test: { name: t`Brake test`, colour: '#ffc48a', motif: 'm0 6l2-3l2 3m0-6' },
  relief: { name: t`Change of crew`, colour: '#d8dde3', motif: 'm0 3h4m-4 3h4m0-6' },
  fuelling: { name: t`Fuelling`, colour: '#ffe08a', motif: 'm1.5 4.5h1m1.5-4.5' },
  duty: { name: t`On duty, and free`, colour: '#e6eefa' },
  pause: { name: t`Handover or break`, colour: '#8794a3', motif: 'm0 9l4-9' },
  held: { name: t`Wait for a route`, colour: '#f6b3ae', motif: 'm2 0v9m2-9' },
  leaving: { name: t`Train runs out`, colour: '#8794a3' },
  alert: { name: t`Alert: outdoor work stops`, colour: '#ffd21f' },
  outage: { name: t`Outage`, colour: '#e5736f' },
  repair: { name: t`Repair`, colour: '#7cc48a', motif: 'm0 9l2-9l2 9m0-9' },
  lost: { name: t`Wagons lost`, colour: BROKEN },
  diverted: { name: t`Train diverted`, colour: '#6d3fc0' },
  departure: { name: t`Departure`, colour: INK },
}));

interface BoxProps {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Drawn line by line. Chromium prints each SVG pattern fill as a picture, which makes a PDF of hundreds of megabytes. */
function hatching({ x, y, width }: BoxProps, motif: string, pitch: number): string {
  return `M${(x + (width % pitch) / 2).toFixed(1)} ${y}${motif.repeat(Math.floor(width / pitch))}`;
}

export function WorkBox({ work, ...box }: BoxProps & { readonly work: BarKind }): JSX.Element {
  const { colour, motif } = LOOKS[work];
  return (
    <>
      <rect {...box} width={box.width.toFixed(1)} height={BAR_HEIGHT} fill={colour} />
      {motif && box.width >= PITCH && <path d={hatching(box, motif, PITCH)} fill="none" />}
    </>
  );
}

export function ClosureBox({ height, ...box }: BoxProps & { readonly height: number }): JSX.Element {
  return (
    <g fill="none" stroke={BROKEN} stroke-width="0.6">
      <rect {...box} width={box.width.toFixed(1)} height={height} />
      <path d={hatching(box, `m0 ${height}l${2 * PITCH}-${height}`, 2 * PITCH)} />
    </g>
  );
}

const ARROW = 'l7 5.5l-7 5.5z';

/** What takes no time is drawn as a sign. */
export const SIGNS: Readonly<Partial<Record<BarKind, string>>> = {
  departure: ARROW,
  diverted: ARROW,
  lost: 'l3.5 3.5l3.5-3.5l2 2l-3.5 3.5l3.5 3.5l-2 2l-3.5-3.5l-3.5 3.5l-2-2l3.5-3.5l-3.5-3.5z',
};

export function Sign({ work, x, y }: { work: BarKind; x: number; y: number }): JSX.Element {
  return <path d={`M${x} ${y - 1}${SIGNS[work]}`} fill={LOOKS[work].colour} />;
}

export function Legend({ works }: { works: ReadonlySet<BarKind> }): JSX.Element {
  const box = { x: 0.5, y: 1.5, width: 23 };
  const entries: [JSX.Element, string][] = [
    ...(Object.keys(LOOKS) as BarKind[])
      .filter((work) => works.has(work))
      .map((work): [JSX.Element, string] => [
        SIGNS[work] ? (
          <Sign work={work} x={14} y={1} />
        ) : (
          <g stroke={INK} stroke-width="0.5">
            <WorkBox work={work} {...box} />
          </g>
        ),
        LOOKS[work].name,
      ]),
    [
      <path d="M1 11v-3h7v-3h7v-4h8v10z" fill={LEVEL} stroke={INK} stroke-width="0.6" />,
      t`Wagons or locomotives on hand`,
    ],
    [
      <>
        <path d="M1 11v-4h11v4z" fill={DANGEROUS_LEVEL} />
        <path d="M19 2l4 4l-4 4l-4-4z" fill={DANGER} />
      </>,
      t`Dangerous goods`,
    ],
    [
      <text y="10" font-size="9" font-weight="700">
        A: 4
      </text>,
      t`Another block on the track, and its wagons`,
    ],
    [<ClosureBox {...box} height={BAR_HEIGHT} />, t`Closed`],
    [<rect x="11" width="12" height="12" rx="6" fill={BROKEN} />, t`Violation, by its number`],
  ];
  return (
    <ul class="chart-legend">
      {entries.map(([sign, name]) => (
        <li>
          <svg width="24" height="12">
            {sign}
          </svg>{' '}
          {name}
        </li>
      ))}
    </ul>
  );
}
