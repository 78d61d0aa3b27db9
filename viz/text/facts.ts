import { language, t } from '../../model/base/language/language.js';
import { UKRAINIAN_FACTS, type Fact } from '../../model/facts/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { FactRemark, FactsOutcome } from '../../sim/meters/base/results.js';
import { timeOf } from './format.js';

const MOST_PRINTED = 20;

/** As it was reported, in a few words. */
export function factLine({ calendar }: YardModel, { time, fact, train, track, from, slot }: Fact): string {
  const atS = calendar.resolve(time);
  const details = [
    train && t`train ${train}`,
    from && t`from ${from} ## sorting tracks`,
    track && t`track ${track}`,
    slot && t`slot ${slot}`,
  ];
  const kind = language() === 'uk' ? UKRAINIAN_FACTS[fact][0] : fact;
  return [`${atS === undefined ? time : calendar.label(atS)} ${kind}`, ...details.filter(Boolean)].join(', ');
}

export function remarkLine(model: YardModel, { fact, reason }: FactRemark): string {
  const told = `${factLine(model, fact)}: ${reason}.`;
  return fact.file && fact.row ? `${t`${fact.file}, row ${fact.row}`}: ${told}` : told;
}

export function overdueSentence({ overdue }: FactsOutcome): string | false {
  return overdue.length > 0 && t`Due and not reported, so taken to be late: ${overdue.join(', ')}.`;
}

/** Each with its heading. None is empty. */
export function factsSections(
  model: YardModel,
  { setAside, notes, breaches }: FactsOutcome,
): { title: string; lines: string[] }[] {
  return [
    {
      title: t`Set aside, since they cannot be true`,
      lines: setAside.map((each) => remarkLine(model, each)),
    },
    { title: t`Used, with an assumption`, lines: notes.map((each) => remarkLine(model, each)) },
    {
      title: t`Rules broken so far, by the facts and what the twin has filled in`,
      lines: breaches.map(({ atMin, message }) => `${timeOf(model, atMin)}  ${message}`),
    },
  ].filter(({ lines }) => lines.length > 0);
}

export function factsLines(
  model: YardModel,
  outcome: FactsOutcome | undefined,
  most = MOST_PRINTED,
): string[] {
  if (!outcome) return [];
  return [
    t`Facts reported: ${outcome.reported}, up to ${timeOf(model, outcome.untilMin)}. The rest is a forecast.`,
    ...[overdueSentence(outcome)].filter((line) => line !== false),
    ...factsSections(model, outcome).flatMap(({ title, lines }) => [
      `${title} (${lines.length}):`,
      ...lines.slice(0, most).map((line) => `  ${line}`),
      ...(lines.length > most ? ['  ' + t`… and ${lines.length - most} more, which --json lists`] : []),
    ]),
  ];
}
