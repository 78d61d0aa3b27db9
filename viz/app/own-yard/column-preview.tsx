import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { settingName } from '../../../model/base/names.js';
import type { TableQuestion } from '../worker/table-kinds.js';
import type { ColumnChoice } from '../worker/table-survey.js';

interface ColumnPreviewProps {
  readonly question: TableQuestion;
  readonly choice: ColumnChoice;
  readonly onChange: (keys: string[]) => void;
}

/** The first rows, with a choice above each column. */
export function ColumnPreview({ question, choice, onChange }: ColumnPreviewProps): JSX.Element {
  const { headings, sample, fits } = question;
  const { table, keys, hasHeadings } = choice;
  // A key that is given to this column is taken from any other.
  const give = (at: number, key: string): void =>
    onChange(headings.map((_, there) => (there === at ? key : keys[there] === key ? '' : keys[there])));
  const look = (at: number): string | undefined => (keys[at] ? 'taken' : undefined);
  const nameOf = (at: number): string => (hasHeadings && headings[at]) || t`column ${at + 1}`;
  return (
    <div class="cells">
      <table>
        <thead>
          {table && (
            <tr>
              {headings.map((_, at) => (
                <td>
                  <select
                    aria-label={nameOf(at)}
                    class={look(at)}
                    value={keys[at]}
                    onChange={(event) => give(at, event.currentTarget.value)}
                  >
                    <option value="">{t`not read ## a column`}</option>
                    {fits[table].offered.map((key) => (
                      <option value={key}>{settingName(`${table}.${key}`)}</option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          )}
          <tr>{hasHeadings && headings.map((heading, at) => <th class={look(at)}>{heading}</th>)}</tr>
        </thead>
        <tbody>
          {(hasHeadings ? sample : [headings, ...sample]).map((cells) => (
            <tr>
              {headings.map((_, at) => (
                <td class={look(at)}>{cells[at]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
