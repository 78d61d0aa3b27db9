import type { JSX } from 'preact';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import type { Track } from '../../../model/yard/parts.js';
import { X } from '../../layout/grid.js';
import { formatNumber } from '../../text/format.js';
import { activityName } from '../../text/operations.js';
import { isClosed } from '../../timeline/status.js';
import { run } from '../store/session.js';
import { selection } from '../store/view.js';
import { fontPx, LEAST_LINE_PX, Swatch, type Gridded } from './label.js';
import { riskPerHour, showsRisk, textS, troublesNow, wagonsOn } from './state.js';
import { fillOf } from './words.js';

// The rows' labels stay at the edge of the screen when their place is beyond it.

const ROW_PX = { train: 158, sorting: 146 };

export function Name({ track }: { track: Track }): JSX.Element {
  const isChosen = selection.value?.kind === 'track' && selection.value.id === track.id;
  return (
    <b class={isChosen ? 'chosen' : undefined}>
      {track.id}
      {track.special && <span class="caution">◇</span>}
      {track.sends && track.park === 'sorting' && <span title={t`Trains may leave from it`}>›</span>}
    </b>
  );
}

function riskCell(track: Track): JSX.Element | undefined {
  const perHour = showsRisk.value ? riskPerHour(wagonsOn.value[track.index]) : 0;
  return perHour > 0 ? <span class="alarm">{t`${formatNumber(perHour)}/h`}</span> : undefined;
}

export function sortingCells(track: Track, isBrief: boolean): JSX.Element {
  if (track.sends && !isBrief && run.value.status.on(track, textS.value)) return trainCells(track);
  const wagons = wagonsOn.value[track.index];
  const block = wagons.length > 0 ? wagons[0].block : track.block;
  const isMixed = wagons.some((wagon) => wagon.block !== block);
  const kind = wagons.length > 0 ? undefined : 'quiet';
  const held = block ? [<Swatch block={block} />, shownName(block.id)] : t`free ## track`;
  const risk = riskCell(track);
  if (isBrief && risk) return risk;
  return (
    <>
      <span class={kind}>{track.overflow ? t`overflow ## track` : isMixed ? t`mixed ## track` : held}</span>
      {!isBrief && (risk ?? <span class={kind}>{showsRisk.value ? '–' : fillOf(track, wagons)}</span>)}
    </>
  );
}

export function trainCells(track: Track): JSX.Element {
  const occupation = run.value.status.on(track, textS.value);
  if (!occupation) {
    const isOut =
      isClosed(run.value.model, track, textS.value) ||
      troublesNow.value.some(({ assets }) => assets.includes(track));
    return <span class="quiet idle">{isOut ? t`closed ## track` : t`free ## track`}</span>;
  }
  const { train, activity } = occupation;
  return (
    <>
      <span class="number" onClick={() => (selection.value = { kind: 'train', id: train.id })}>
        {train.id}
      </span>
      {riskCell(track) ?? (
        <span class={activity === 'ready' || activity === 'tested' ? 'clear' : 'quiet'}>
          {activityName(activity)}
        </span>
      )}
    </>
  );
}

/** Where rows are too close for all, those with a train come first. */
export function TrainRows({ view, grid }: Gridded): JSX.Element | undefined {
  const { layout, status } = run.value;
  const { unit } = view.fit;
  if (view.x(X.trainTrackEnd) < 2 * ROW_PX.train) return undefined;
  const ways = layout.tracks.filter(({ track }) => track.park !== 'sorting');
  const shown = new Set<(typeof ways)[number]>();
  for (const way of [...ways.filter(({ track }) => status.on(track, textS.value)), ...ways])
    if ([...shown].every(({ y }) => view.tall(Math.abs(y - way.y)) >= LEAST_LINE_PX)) shown.add(way);
  const left = view.x(X.trainLadder) - (ROW_PX.train + 4) * unit;
  const style = { fontSize: `${fontPx(view, grid.trainPitch)}px`, left: `${Math.max(0, left)}px` };
  return (
    <section
      class={left < 0 ? 'rows pinned' : 'rows'}
      style={{ ...style, width: `${ROW_PX.train * unit}px` }}
    >
      {ways.map(
        (way) =>
          shown.has(way) && (
            <div class="row" style={{ top: `${view.y(way.y)}px` }}>
              <Name track={way.track} />
              {trainCells(way.track)}
            </div>
          ),
      )}
    </section>
  );
}

/** Close rows are lettered briefly in two columns, and the closest only here and there. */
export function SortingRows({ view, grid }: Gridded): JSX.Element | undefined {
  const { sorting, sortingPitch } = grid;
  const widthPx = ROW_PX.sorting * view.fit.unit;
  const [left, mostLeft] = [view.x(X.pullLadder) + 5, view.fit.size.width - widthPx];
  if (view.x(X.sortingStart) > mostLeft - ROW_PX.sorting / 2) return undefined;
  const isBrief = view.tall(sortingPitch) < LEAST_LINE_PX;
  const every = Math.ceil(LEAST_LINE_PX / view.tall(2 * sortingPitch));
  const style = {
    fontSize: `${fontPx(view, isBrief ? 2 * sortingPitch : sortingPitch)}px`,
    left: `${Math.min(left, mostLeft)}px`,
    width: `${widthPx}px`,
  };
  return (
    <section class={left > mostLeft ? 'rows pinned' : 'rows'} style={style}>
      {!isBrief && (
        <div class="row quiet columns" style={{ top: `${view.y(sorting[0].y - sortingPitch / 2) - 8}px` }}>
          <span>{t`Track, block`}</span>
          <span class="idle">{showsRisk.value ? t`Risk` : t`Fill`}</span>
        </div>
      )}
      {sorting
        .filter((_, row) => row % every === 0)
        .map(({ track, y }, row) => (
          <div class={isBrief ? `row half${row % 2}` : 'row'} style={{ top: `${view.y(y)}px` }}>
            <Name track={track} />
            {sortingCells(track, isBrief)}
          </div>
        ))}
    </section>
  );
}
