import type { JSX } from 'preact';
import { unbroken } from '../../text/format.js';
import { studyConclusion } from '../../text/study-conclusion.js';
import type { StudyInput } from '../../text/study-input.js';

/** For the report and the page alike. */
export function Conclusion(input: StudyInput): JSX.Element {
  return (
    <div class="conclusion">
      {studyConclusion(input).map(({ lead, sentences, items }) => (
        <>
          <p>
            <strong>{lead}.</strong> {unbroken(sentences.join(' '))}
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
