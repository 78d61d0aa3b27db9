import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Reliability, Validation } from '../../sim/studies/validation/results.js';
import { counted } from '../../viz/text/format.js';
import {
  completionNote,
  daysSentence,
  estimateRows,
  holdsSentence,
  percent,
  timeOf,
  trainsLeftNote,
} from '../../viz/text/reliability.js';
import { aligned, figureLines, verdictLines } from './figures.js';

const MOST_SHOWN = 5;

function failureLines(model: YardModel, { failures }: Reliability): string[] {
  if (failures.length === 0) return [];
  return [
    t`Most likely to fail, first causes first, each as it happened on one of the days:`,
    ...failures
      .slice(0, MOST_SHOWN)
      .flatMap(({ atMin, message, mend, probability, firstProbability }) => [
        `  ${timeOf(model, atMin)}  ` +
          t`Fails on ${percent(probability)} of days, and is the first to fail on ${percent(firstProbability)}.`,
        `    ${message}`,
        '    ' + t`Mend: ${mend}`,
      ]),
  ];
}

function departureLines(model: YardModel, { departures }: Reliability): string[] {
  if (departures.length === 0) return [];
  const doubtful = departures
    .filter(({ onTimeProbability }) => onTimeProbability < 1)
    .sort((a, b) => a.onTimeProbability - b.onTimeProbability);
  const sure = t`On time every day: ${departures.length - doubtful.length} of ${counted(departures.length, 'departure')}.`;
  return [
    doubtful.length > 0 ? t`${sure} The least sure (--json and the report have all):` : sure,
    ...doubtful
      .slice(0, MOST_SHOWN)
      .map(
        ({ plannedMin, train, onTimeProbability }) =>
          `  ${timeOf(model, plannedMin)}  ` +
          t`Train ${train} is on time on ${percent(onTimeProbability)} of days.`,
      ),
  ];
}

/** The verdict first. Paragraphs end in an empty line. */
export function validationLines(model: YardModel, validation: Validation, againstName: string): string[] {
  const { reliability, figures } = validation;
  const estimates = estimateRows(model, validation, againstName);
  const paragraphs = [
    [
      ...verdictLines(model, validation, Infinity),
      trainsLeftNote(validation),
      reliability && holdsSentence(model, reliability),
      completionNote(validation),
    ],
    [t`As planned:`, ...figureLines(model, figures)],
    reliability ? [daysSentence(model, reliability), t`Means have their 95 % intervals in brackets.`] : [],
    estimates.length > 0 ? aligned(estimates) : [],
    reliability ? failureLines(model, reliability) : [],
    reliability ? departureLines(model, reliability) : [],
  ];
  return paragraphs.flatMap((lines) =>
    lines.length > 0 ? [...lines.filter((line) => line !== undefined), ''] : [],
  );
}
