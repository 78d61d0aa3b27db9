import { plot, type PlotOptions, type ScaleOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { JSX } from 'preact';
import { language } from '../../../model/base/language/language.js';

/** Plot writes its numbers in English. */
function inLanguage(axis: ScaleOptions | undefined): ScaleOptions | undefined {
  if (language() === 'en' || axis?.type === 'point') return axis;
  return { tickFormat: new Intl.NumberFormat(language()).format, ...axis };
}

/** A chart as inline SVG. It is drawn in a document of its own, so Node and a browser give the same bytes. */
export function Chart({ caption, options }: { caption: string; options: PlotOptions }): JSX.Element {
  const { document } = parseHTML('<!doctype html><html></html>');
  const svg = plot({
    document,
    width: 860,
    marginLeft: 64,
    ...options,
    x: inLanguage(options.x),
    y: inLanguage(options.y),
  });
  return (
    <figure>
      <div dangerouslySetInnerHTML={{ __html: svg.outerHTML }} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
