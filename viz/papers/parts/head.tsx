import type { JSX } from 'preact';
import { REPORT_STYLE } from './style.js';

export function Head({ title, style = '' }: { title: string; style?: string }): JSX.Element {
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <link rel="icon" href="data:," />
      <title>{title}</title>
      <style dangerouslySetInnerHTML={{ __html: REPORT_STYLE + style }} />
    </head>
  );
}
