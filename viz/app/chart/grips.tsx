import type { CSSProperties, JSX, TargetedPointerEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { stepName } from '../../../model/plan/step-name.js';
import type { Span } from '../../../model/yard/parts.js';
import type { PlacedRow } from '../../plan-chart/sheets.js';
import { placesOf, startOf, withPlace, withTime, type Place } from '../edit/edits.js';
import { chosenStep, refuse, stepOf, submitEdit, writtenPlan } from '../edit/state.js';
import { playback, run, session } from '../store/session.js';
import { gripsOf, rowAt, type Grip } from '../time/chart-layout.js';

/** A hand that moves less than this along the rows means only to choose, or to change the track. */
const STEADY_PX = 5;

interface GripsProps {
  readonly rows: readonly PlacedRow[];
  readonly span: Span;
  readonly scale: number;
  /** The sheet's units in a second. */
  readonly perS: number;
}

interface Drag {
  readonly grip: Grip;
  readonly step: number;
  readonly fromX: number;
  readonly byS: number;
  /** Another row that the operation can go to. */
  readonly target?: { readonly placed: PlacedRow; readonly place: Place };
}

function drop({ grip, step, byS, target }: Drag): void {
  const { model, result } = run.value;
  let plan = writtenPlan.value;
  if (target) plan = withPlace(plan, target.place, target.placed.row.name);
  if (byS !== 0)
    plan = withTime(model, plan, step, startOf(model, result.plan.operations[grip.operation]) + byS);
  void submitEdit(plan);
}

/** Handles laid over the chart's bars, by which operations are chosen and dragged. */
export function Grips({ rows, span, scale, perS }: GripsProps): JSX.Element {
  const { model, result } = run.value;
  const [drag, setDrag] = useState<Drag>();
  const grips = useMemo(() => gripsOf(rows, span), [rows]);
  const steps = useMemo(
    () => new Map([...new Set(grips.map((grip) => grip.operation))].map((at) => [at, stepOf(at)])),
    [grips],
  );
  const box = ({ left, top, width, height }: Grip): CSSProperties => ({
    left: `${scale * left}px`,
    top: `${scale * top}px`,
    width: `${scale * width}px`,
    height: `${scale * height}px`,
  });

  const take = (grip: Grip, event: TargetedPointerEvent<HTMLElement>): void => {
    const step = (chosenStep.value = steps.get(grip.operation));
    if (step === undefined) return refuse(t`The yard did this by itself. It is not in the plan.`);
    if (session.value.hump !== 'norms' || event.button !== 0) return;
    playback.pause();
    event.currentTarget.parentElement?.setPointerCapture(event.pointerId);
    setDrag({ grip, step, fromX: event.clientX, byS: 0 });
  };
  const movedTo = (held: Drag, event: TargetedPointerEvent<HTMLElement>): Drag => {
    const byPx = event.clientX - held.fromX;
    const byS = Math.abs(byPx) < STEADY_PX ? 0 : MINUTE_S * Math.round(byPx / scale / perS / MINUTE_S);
    const placed = rowAt(rows, (event.clientY - event.currentTarget.getBoundingClientRect().top) / scale);
    const { row } = held.grip;
    const place = placesOf(model, writtenPlan.value, held.step).find(
      ({ current, choices }) =>
        placed?.row.group === row.group && current === row.name && choices.includes(placed.row.name),
    );
    return { ...held, byS, target: placed && place && placed.row !== row ? { placed, place } : undefined };
  };

  return (
    <div
      class="grips"
      data-editable={session.value.hump === 'norms'}
      onPointerMove={(event) => drag && setDrag(movedTo(drag, event))}
      onPointerUp={(event) => drag && drop(movedTo(drag, event))}
      onLostPointerCapture={() => setDrag(undefined)}
    >
      {grips.map((grip) => (
        <div
          class={
            chosenStep.value !== undefined && steps.get(grip.operation) === chosenStep.value
              ? 'chosen'
              : undefined
          }
          data-row={grip.row.name}
          data-work={grip.bar.work}
          title={`${model.calendar.clock(grip.bar.startS)}–${model.calendar.clock(grip.bar.endS)} ${stepName(result.plan.operations[grip.operation])}`}
          style={box(grip)}
          onPointerDown={(event) => take(grip, event)}
        />
      ))}
      {drag && (drag.byS !== 0 || drag.target) && (
        <div
          class="ghost"
          style={box({
            ...drag.grip,
            left: drag.grip.left + perS * drag.byS,
            top: drag.target?.placed.top ?? drag.grip.top,
          })}
        >
          <b>
            {model.calendar.clock(drag.grip.bar.startS + drag.byS)} {drag.target?.placed.row.name}
          </b>
        </div>
      )}
    </div>
  );
}
