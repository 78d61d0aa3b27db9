import { h } from 'preact';
import { ReportDocument } from './document.js';
import { documentHtml } from '../parts/html.js';
import type { ReportInput } from './input.js';

/** One printable page that needs no other file. The same input gives the same bytes. */
export function reportHtml(input: ReportInput): string {
  return documentHtml(h(ReportDocument, input));
}
