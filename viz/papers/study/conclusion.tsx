import type { JSX } from 'preact';
import { unbroken } from '../../text/format.js';
import { studyConclusion } from '../../text/study-conclusion.js';
import type { StudyInput } from '../../text/study-input.js';

/** The space before a unit of hours. */
const HOURS = /(?<=\d) (?=(h|год)[ .,])/g;

/** For the report and the page alike. */
export function Conclusion(input: StudyInput): JSX.Element {
  return (
    <div class="conclusion">
      {studyConclusion(input).map(({ lead, sentences, items }) => (
        <>
          <p>
            <strong>{lead}.</strong> {unbroken(sentences.join(' ')).replace(HOURS, '\u00a0')}
          </p>
          {items && (
            <ul>
              {items.map((item) => (
                <li>{item}</li>
              ))}
            </ul>
          )}
        </>
      ))}
    </div>
  );
}
