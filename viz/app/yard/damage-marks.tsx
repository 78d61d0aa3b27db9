import type { JSX } from 'preact';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { isCordon } from '../../../model/damage/strikes.js';
import type { Asset } from '../../../model/yard/parts.js';
import type { Point } from '../../layout/route.js';
import { fanPoint } from '../../layout/switches.js';
import { strikeName } from '../../text/damage.js';
import { isClosed } from '../../timeline/status.js';
import type { Trouble } from '../../timeline/troubles.js';
import { run } from '../store/session.js';
import { fontPx, Label, LEAST_LINE_PX, type Viewed } from './label.js';
import { drawn, switchesById, textPoses, textS, troubles, troublesNow } from './state.js';
import { titleOf, troubleState } from './words.js';

function Progress({ trouble }: { trouble: Trouble }): JSX.Element {
  return (
    <>
      {troubleState(trouble)}{' '}
      {trouble.stage !== 'waiting' && <progress value={trouble.progress} aria-hidden />}
    </>
  );
}

function placesOf({ strike: { kind, asset } }: Trouble): Point[] {
  const { layout } = drawn.value;
  if (kind === 'hump') return [layout.crest];
  if (kind === 'switch') return [switchesById.value.get(asset) ?? []].flat();
  if (kind === 'engine')
    return textPoses.value.flatMap(({ vehicle, x, y }) =>
      vehicle.kind === 'engine' && vehicle.engine.id === asset ? { x, y: y - layout.wagonHeight } : [],
    );
  if (kind !== 'retarder') return [];
  const isNamed = layout.units.some(({ id }) => id === asset);
  const places = layout.units
    .filter(({ id, position }) => (isNamed ? id === asset : asset === `retarder ${position + 1}`))
    .map(({ tracks, atM, endM }) => fanPoint(layout, tracks[0], (atM + endM) / 2))
    .sort((a, b) => a.y - b.y);
  return places.filter((_, at) => at === 0 || at === places.length - 1);
}

function closedSwitches(): Asset[] {
  const { model } = run.value;
  return model.layout?.points.filter((point) => point.isSwitch && isClosed(model, point, textS.value)) ?? [];
}

function trackNote(trouble: Trouble | undefined): JSX.Element | string {
  if (!trouble) return t`closed ## track`;
  if (trouble.strike.kind === 'track' && !isCordon(trouble.strike)) return <Progress trouble={trouble} />;
  return strikeName(trouble.strike);
}

/** Hatching on each track that is closed or damaged, and a cross on anything else. */
export function DamageMarks({ view }: Viewed): JSX.Element {
  const [{ model }, { layout }] = [run.value, drawn.value];
  const { grid } = layout;
  const crosses = troublesNow.value.flatMap(placesOf);
  if (isClosed(model, model.hump, textS.value)) crosses.push(layout.crest);
  for (const { id } of closedSwitches()) crosses.push(...[switchesById.value.get(id) ?? []].flat());
  let notedPx = -Infinity;
  return (
    <>
      {layout.tracks.map(({ track, body }) => {
        const causes = troublesNow.value.filter(({ assets }) => assets.includes(track));
        if (causes.length === 0 && !isClosed(model, track, textS.value)) return undefined;
        const [from, to] = [body.points[0], body.points[body.points.length - 1]].sort((a, b) => a.x - b.x);
        const [alongPx, downPx] = [view.x(to.x) - view.x(from.x), view.tall(to.y - from.y)];
        const { y } = from;
        const cause = causes.find(({ strike }) => strike.asset === track.id) ?? causes.at(0);
        const hasRoom = Math.abs(view.y(y) - notedPx) >= LEAST_LINE_PX;
        if (hasRoom) notedPx = view.y(y);
        const style = {
          top: `${view.y(y)}px`,
          left: `${view.x(from.x)}px`,
          width: `${Math.hypot(alongPx, downPx)}px`,
          rotate: `${Math.atan2(downPx, alongPx)}rad`,
          height: `${Math.min(20, view.tall(layout.wagonHeight)) + 2}px`,
          fontSize: `${fontPx(view, (track.park === 'sorting' ? grid?.sortingPitch : grid?.trainPitch) ?? 0)}px`,
        };
        return (
          <div class="closure" style={style}>
            {hasRoom && <b>✕ {trackNote(cause)}</b>}
          </div>
        );
      })}
      {crosses.map(({ x, y }) => (
        <Label view={view} x={x} y={y} kind="cross">
          ✕
        </Label>
      ))}
      {troubles.value.alertAt(textS.value) && <aside class="alert-frame" />}
    </>
  );
}

/** The alert, all damage with its repair, and the closures that have no track to be shown on. */
export function Notices(): JSX.Element {
  const { model } = run.value;
  const atS = textS.value;
  const alert = troubles.value.alertAt(atS);
  const closed = [
    ...(isClosed(model, model.hump, atS) ? [t`Hump`] : []),
    ...closedSwitches().map(({ id }) => t`Switch ${shownName(id)}`),
    ...model.engines
      .filter((engine) => isClosed(model, engine, atS))
      .map(({ id }) => titleOf({ kind: 'engine', id })),
    ...model.directions
      .filter((direction) => isClosed(model, direction, atS))
      .map(({ id }) => t`Direction ${shownName(id)}`),
  ];
  const isCrowded = troublesNow.value.length + closed.length > 2;
  return (
    <ul class="notices" aria-label={t`Damage and closures`} tabIndex={isCrowded ? 0 : undefined}>
      {alert && <li class="alert">⚠ {t`Air-raid alert since ${model.calendar.clock(alert.startS)}`}</li>}
      {troublesNow.value.map((trouble) => (
        <li>
          ✕ {strikeName(trouble.strike)}: <Progress trouble={trouble} />
        </li>
      ))}
      {closed.length > 0 && <li>✕ {t`Closed: ${closed.join(', ')}`}</li>}
    </ul>
  );
}
