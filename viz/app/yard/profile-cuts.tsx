import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { blockColour } from '../../scene/colours.js';
import { formatNumber } from '../../text/format.js';
import { speedCurve } from '../../timeline/speed-curve.js';
import { playback, run } from '../store/session.js';
import { selection } from '../store/view.js';
import { CHART, type ProfileScales } from './profile-scales.js';

const MOST_CURVES = 12;
/** A curve stays this long after its cut has stopped. */
const KEPT_S = 120;
const LABEL_PX = { width: 125, height: 12 };

/** The latest cuts: each one's speed so far, and its wagons on the slope. */
export function ProfileCuts({ scales }: { scales: ProfileScales }): JSX.Element {
  const { gear, result } = run.value;
  const atS = playback.cursor.value;
  const seen = gear.rolling(atS, atS - KEPT_S).slice(-MOST_CURVES);
  if (seen.length === 0) {
    return (
      <text class="hint" x={scales.x(scales.toM) - 10} y={CHART.top + 30} text-anchor="end">
        {result.hump ? t`No cut is rolling now.` : t`Speeds are shown when the hump works by physics.`}
      </text>
    );
  }
  const labelled: { x: number; y: number }[] = [];
  const isClear = (x: number, y: number): boolean =>
    labelled.every((at) => Math.abs(at.x - x) > LABEL_PX.width || Math.abs(at.y - y) > LABEL_PX.height);
  const curves = seen.toReversed().map((each) => {
    const { cut, track } = each.run;
    const curve = speedCurve(each, atS);
    const points = curve.filter(({ atM }) => atM <= scales.toM);
    const head = points.at(-1);
    if (!head) return undefined;
    const isLive = atS < each.endS && points.length === curve.length;
    const [x, y] = [scales.x(head.atM), scales.speedY(head.speedMps)];
    const isNamed = isLive && isClear(x, y);
    if (isNamed) labelled.push({ x, y });
    const isChosen = cut.wagons.some(({ id }) => id === selection.value?.id);
    const tailM = Math.max(scales.fromM, head.atM - cut.lengthM);
    const slope = [tailM, (tailM + head.atM) / 2, head.atM].map(
      (m) => `${scales.x(m)} ${scales.groundY(m) - 5}`,
    );
    return (
      <g stroke={blockColour(cut.wagons[0].block)} opacity={isLive || isChosen ? 1 : 0.35}>
        <path
          class="speed"
          stroke-width={isChosen ? 4 : 1.8}
          d={`M${points.map(({ atM, speedMps }) => `${scales.x(atM)} ${scales.speedY(speedMps)}`).join(' ')}`}
        />
        {isLive && <path class="cut" d={`M${slope.join(' ')}`} />}
        {isLive && <circle cx={x} cy={y} r={3} />}
        {isNamed && (
          <text class="reading" x={Math.min(x + 6, scales.x(scales.toM) - LABEL_PX.width)} y={y - 6}>
            {t`${formatNumber(head.speedMps, 1)} m/s, track ${track.id}`}
          </text>
        )}
      </g>
    );
  });
  return <>{curves.reverse()}</>;
}
