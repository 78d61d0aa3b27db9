import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { moment } from '../../../model/base/fields.js';
import { t } from '../../../model/base/language/language.js';
import { trainNumberIn, trainsAnnouncedIn } from '../../../model/formats/telegram/train-numbers.js';
import { run } from '../store/session.js';
import { openPasted } from './opening.js';

const EXAMPLE = '(:02 4100 2101 4670 12 4100 1 02 03 07 10 …\n01 64000011 1 065 45001 …:)';

/** A telegram says when its train was formed, so a train that the scenario lacks needs an arrival too. */
export function TelegramForm(): JSX.Element {
  const { scenario, calendar } = run.value.model;
  const text = useSignal('');
  const arrivals = useSignal<Readonly<Record<string, string>>>({});
  const known = new Set(scenario.trains.map(({ train }) => trainNumberIn(train)));
  const unknown = trainsAnnouncedIn(text.value).filter((train) => !known.has(Number(train)));
  const type = (train: string, field: HTMLInputElement): void => {
    const arrival = moment.safeParse(field.value.trim()).data ?? '';
    field.setCustomValidity(calendar.resolve(arrival) === undefined ? t`Write a time such as 14:20.` : '');
    arrivals.value = { ...arrivals.value, [train]: field.value };
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    const trains = unknown.map((train) => ({ train, arrival: moment.parse(arrivals.value[train].trim()) }));
    openPasted({ text: text.value, trains });
  };
  return (
    <details class="telegrams">
      <summary>{t`Paste consist telegrams`}</summary>
      <form onSubmit={submit}>
        <p class="quiet">{t`Messages 02, 902 and 904. Each gives its train these wagons, in place of any that it had.`}</p>
        <textarea
          required
          rows={6}
          wrap="off"
          spellcheck={false}
          aria-label={t`Paste consist telegrams`}
          placeholder={EXAMPLE}
          value={text.value}
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
        {unknown.map((train) => (
          <label class="field" key={train}>
            {t`Train ${train} arrives at`}
            <input
              required
              size={14}
              placeholder="14:20"
              value={arrivals.value[train] ?? ''}
              onInput={(event) => type(train, event.currentTarget)}
            />
          </label>
        ))}
        <div class="actions">
          <button class="primary">{t`Add to the yard`}</button>
        </div>
      </form>
    </details>
  );
}
