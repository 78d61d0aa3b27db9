import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { language } from '../../../model/base/language/language.js';
import { unbroken } from '../../text/format.js';
import type { Rows } from '../../text/table.js';
import { REPORT_STYLE } from './style.js';

/** One printable page that needs no other file. The same input gives the same bytes. */
export function documentHtml(title: string, body: JSX.Element, style = ''): string {
  const page = (
    <html lang={language()}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: REPORT_STYLE + style }} />
      </head>
      {body}
    </html>
  );
  return `<!doctype html>\n${unbroken(renderToString(page))}\n`;
}

/** The chief figures: each row is a label, a value and perhaps a note. */
export function Headline({ rows }: { rows: Rows }): JSX.Element {
  return (
    <dl class="headline">
      {rows.map(([label, value, note]) => (
        <div>
          <dt class="note">{label}</dt>
          <dd>{value}</dd>
          {note !== undefined && <small class="note">{note}</small>}
        </div>
      ))}
    </dl>
  );
}
