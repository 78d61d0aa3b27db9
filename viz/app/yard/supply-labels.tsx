import type { JSX } from 'preact';
import { shownName } from '../../../model/base/language/shown-name.js';
import { shipped, t } from '../../../model/base/language/language.js';
import type { Siding } from '../../../model/yard/parts.js';
import { X } from '../../layout/grid.js';
import { counted } from '../../text/format.js';
import { isClosed } from '../../timeline/status.js';
import { run } from '../store/session.js';
import { fontPx, Label, type Gridded } from './label.js';
import { textS } from './state.js';

function pools(): JSX.Element | undefined {
  const { model, supplies } = run.value;
  const known = model.directions.flatMap((direction) => {
    const count = supplies.locomotives(direction, textS.value);
    return count === undefined ? [] : { id: shownName(direction.id), count };
  });
  if (known.length === 0) return undefined;
  return (
    <>
      {t`Train locomotives:`}
      {known.map(({ id, count }) => (
        <span class={count === 0 ? 'caution' : undefined}>
          {' '}
          {id} <b>{count}</b>
        </span>
      ))}
    </>
  );
}

function onSiding(siding: Siding): JSX.Element {
  const { model, supplies } = run.value;
  const { loading, ready } = supplies.onSiding(siding, textS.value);
  return (
    <>
      {isClosed(model, siding, textS.value) && <span class="alarm">✕ {t`closed ## track`} </span>}
      {loading > 0 && (siding.repairs ? t`${loading} under repair` : t`${loading} loading`)}{' '}
      {ready > 0 && <span class="clear">{t`${ready} to collect`}</span>}
      {loading + ready === 0 && t`no wagons`}
    </>
  );
}

/** What is on each siding, and the train locomotives on hand. */
export function SupplyLabels({ view, grid }: Gridded): JSX.Element {
  const locomotives = pools();
  return (
    <section style={{ fontSize: `${fontPx(view, grid.trainPitch)}px` }}>
      {locomotives && (
        <Label view={view} x={X.trainTrackStart} y={grid.exit} kind="quiet pools">
          {locomotives}
        </Label>
      )}
      {run.value.layout.sidings.map(({ siding, y }) => (
        <>
          <Label view={view} x={X.trainLadder - 10} y={y} kind="before siding">
            {t`Siding ${shownName(siding.id)}`}
          </Label>
          <Label view={view} x={X.sidingLadder + 10} y={y} kind="quiet">
            {onSiding(siding)}
          </Label>
        </>
      ))}
    </section>
  );
}

/** The same with the queue at the signal, in one line, for a picture that shows nothing outside the layout. */
export function SupplyLine(): JSX.Element {
  const { model, status } = run.value;
  const waiting = status.atSignal(textS.value).map(({ id }) => id);
  return (
    <footer class="outside quiet pools">
      {waiting.length > 0 && (
        <p class="alarm">{t`At the signal: ${counted(waiting.length, 'train')} (${waiting.join(', ')})`}</p>
      )}
      <p>{pools()}</p>
      {model.sidings.map((siding) => (
        <p>
          {t`Siding ${shownName(siding.id)}`}: {onSiding(siding)}
        </p>
      ))}
      <p class="credit">{shipped(model.layout?.credit ?? '')}</p>
    </footer>
  );
}
