import { plot, type PlotOptions, type ScaleOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { JSX } from 'preact';
import { language } from '../../../model/base/language/language.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { ticksOf } from '../../base/steps.js';

export const BLUE = '#2f62a3';
const MOST_TICKS = 10;
const TICK_HOURS = [1, 2, 3, 6, 12, 24];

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

/** The options of a chart whose x is the time of the run. */
export function overTime(model: YardModel, height: number): PlotOptions {
  const tickFormat = (atS: number): string => model.calendar.label(atS).replace(/ (?=\d+:|\()/, '\n');
  const ticks = ticksOf(model.calendar, { startS: 0, endS: model.horizonS }, MOST_TICKS, TICK_HOURS);
  const x = { label: null, grid: true, domain: [0, model.horizonS], ticks, tickFormat };
  return { height, marginBottom: 40, marginRight: 24, x };
}
