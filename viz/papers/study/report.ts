import { h } from 'preact';
import { documentHtml } from '../parts/html.js';
import { StudyDocument } from './document.js';
import type { StudyInput } from '../../text/sweep.js';

/** One printable page that needs no other file. The same study gives the same bytes. */
export function studyReportHtml(input: StudyInput): string {
  return documentHtml(h(StudyDocument, input));
}
