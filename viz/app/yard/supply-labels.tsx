import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { X } from '../../layout/grid.js';
import { isClosed } from '../../timeline/status.js';
import { run } from '../store/session.js';
import { fontPx, Label, type Viewed } from './label.js';
import { textS } from './state.js';

/** What is on each siding, and the train locomotives on hand. */
export function SupplyLabels({ view }: Viewed): JSX.Element {
  const { model, layout, supplies } = run.value;
  const atS = textS.value;
  const pools = model.directions.flatMap((direction) => {
    const count = supplies.locomotives(direction, atS);
    return count === undefined ? [] : { id: direction.id, count };
  });
  return (
    <section style={{ fontSize: `${fontPx(view, layout.grid.trainPitch)}px` }}>
      {pools.length > 0 && (
        <Label view={view} x={X.trainTrackStart} y={layout.grid.exit} kind="quiet pools">
          {t`Train locomotives:`}
          {pools.map(({ id, count }) => (
            <span class={count === 0 ? 'caution' : undefined}>
              {' '}
              {id} <b>{count}</b>
            </span>
          ))}
        </Label>
      )}
      {layout.sidings.map(({ siding, y }) => {
        const { loading, ready } = supplies.onSiding(siding, atS);
        return (
          <>
            <Label view={view} x={X.trainLadder - 10} y={y} kind="before siding">
              {t`Siding ${siding.id}`}
            </Label>
            <Label view={view} x={X.sidingLadder + 10} y={y} kind="quiet">
              {isClosed(run.value.model, siding, atS) && <span class="alarm">✕ {t`closed ## track`} </span>}
              {loading > 0 && t`${loading} loading`}{' '}
              {ready > 0 && <span class="clear">{t`${ready} to collect`}</span>}
              {loading + ready === 0 && t`no wagons`}
            </Label>
          </>
        );
      })}
    </section>
  );
}
