import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { humpingName, humpingsIn } from '../../papers/shift/cuts.js';
import { PAPER_KINDS, PAPER_NAMES, type PaperKind } from '../../papers/shift/names.js';
import { RunRecord } from '../../papers/shift/run-record.js';
import { shiftAt, shiftName, shiftsOf } from '../../papers/shift/shifts.js';
import { capitalised } from '../../text/format.js';
import type { Run } from '../store/run.js';
import { dataOf, playback, run, session } from '../store/session.js';
import type { Document } from '../worker/documents.js';
import { CheckField } from './parts.js';
import { print, save } from './saving.js';

/** Until a shift is chosen, the papers follow the clock. */
const askedNumber = signal<number>();
const askedHumping = signal<{ readonly of: Run; readonly order: number }>();
const withBraking = signal(false);

const shifts = computed(() => shiftsOf(run.value.model));
const currentNumber = computed(() => shiftAt(run.value.model, playback.cursor.value).number);
const shift = computed(
  () =>
    shifts.value.find(({ number }) => number === askedNumber.value) ?? shifts.value[currentNumber.value - 1],
);
const record = computed(() => new RunRecord(run.value.model, run.value.events));
const humpings = computed(() => humpingsIn(record.value, shift.value));
/** A place among the orders means nothing in another run. */
const humping = computed(() => {
  const asked = askedHumping.value;
  return humpings.value.find(({ order }) => asked?.of === run.value && order === asked.order)?.order;
});

function documentOf(paper: PaperKind): Document {
  const data = dataOf(session.value);
  const braking = withBraking.value ? { seed: data.seed } : undefined;
  return { kind: 'paper', paper, data, options: { shift: shift.value, braking, humping: humping.value } };
}

function ShiftChoice(): JSX.Element {
  const { model } = run.value;
  return (
    <select
      data-papers="shift"
      aria-label={t`Shift of the papers`}
      value={shift.value.number === askedNumber.value ? askedNumber.value : ''}
      onChange={({ currentTarget: { value } }) => (askedNumber.value = value ? Number(value) : undefined)}
    >
      <option value="">{t`Now: ${shiftName(model, shifts.value[currentNumber.value - 1])}`}</option>
      {shifts.value.map((each) => (
        <option value={each.number}>{shiftName(model, each)}</option>
      ))}
    </select>
  );
}

function SortingChoices(): JSX.Element {
  return (
    <div class="paper-choices">
      <select
        data-papers="humping"
        aria-label={t`Which sorting lists`}
        value={humping.value ?? ''}
        onChange={({ currentTarget: { value } }) =>
          (askedHumping.value = value ? { of: run.value, order: Number(value) } : undefined)
        }
      >
        <option value="">{t`Every train of the shift`}</option>
        {humpings.value.map((each) => (
          <option value={each.order}>
            {run.value.model.calendar.clock(each.crestS)} {capitalised(humpingName(record.value, each))}
          </option>
        ))}
      </select>
      <CheckField label={t`With braking advice`} checked={withBraking} />
    </div>
  );
}

/** The choice of a shift, and a button to print and one to save each of its papers. */
export function PaperButtons(): JSX.Element {
  return (
    <div class="papers">
      <ShiftChoice />
      {PAPER_KINDS.map((kind) => (
        <>
          <div class="paper-line" role="group" aria-label={PAPER_NAMES[kind]}>
            <span>{PAPER_NAMES[kind]}</span>
            <button
              data-print={kind}
              class="primary"
              onClick={() => print(documentOf(kind))}
            >{t`Print`}</button>
            <button
              data-save={kind}
              onClick={() => save(`${kind}.html`, documentOf(kind))}
            >{t`Save as a file`}</button>
          </div>
          {kind === 'sorting-lists' && <SortingChoices />}
        </>
      ))}
    </div>
  );
}
