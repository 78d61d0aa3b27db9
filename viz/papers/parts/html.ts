import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { unbroken } from '../../text/format.js';

export function documentHtml(page: JSX.Element): string {
  return `<!doctype html>\n${unbroken(renderToString(page))}\n`;
}
