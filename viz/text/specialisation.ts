import { shownName } from '../../model/base/language/shown-name.js';
import { shipped, t } from '../../model/base/language/language.js';
import {
  capacities,
  MOTHBALLED,
  objectiveOf,
  SPARE,
  type Assignment,
  type Problem,
} from '../../sim/studies/specialise/problem.js';
import type { Comparison } from '../../sim/studies/specialise/study.js';
import type { TwinFigures } from '../../sim/studies/specialise/scoring.js';
import type { TwinReport } from '../../sim/studies/specialise/twin.js';
import { counted, formatChange, formatNumber } from './format.js';
import type { Printed, Rows } from './table.js';

export interface Specialisation {
  readonly problem: Problem;
  readonly given?: Assignment;
  readonly assignment: Assignment;
  readonly comparison: Comparison;
  readonly twin?: TwinReport & { readonly currency: string };
}

function tracksOf({ tracks }: Problem, assignment: Assignment, block: number): string[] {
  return tracks.filter((_, track) => assignment[track] === block).map(({ id }) => id);
}

export function specialisationJson({ problem, assignment, comparison, twin }: Specialisation): object {
  return {
    objective: objectiveOf(problem, assignment),
    assignment: Object.fromEntries(
      problem.blocks.map(({ id }, block) => [id, tracksOf(problem, assignment, block)]),
    ),
    mothballed: tracksOf(problem, assignment, MOTHBALLED),
    spare: tracksOf(problem, assignment, SPARE),
    ...comparison,
    twin,
  };
}

function blockRows({ problem, assignment, given, comparison }: Specialisation): Rows {
  const room = capacities(problem, assignment);
  const rows = problem.blocks.map(({ id, wagonsPerDay }, block) => [
    shownName(id),
    formatNumber(wagonsPerDay),
    tracksOf(problem, assignment, block).join(', ') || t`none ## tracks`,
    formatNumber(room[block]),
    given && comparison.given ? tracksOf(problem, given, block).join(', ') || t`none ## tracks` : '',
  ]);
  return [
    [t`Block`, t`Wagons a day`, t`Tracks ## of a block`, t`They hold`, comparison.given ? t`As given` : ''],
    ...rows,
  ];
}

function comparisonRows({ given, genetic, exact }: Comparison): Rows {
  const row = (label: string, value: number): string[] => [label, formatNumber(value, 2)];
  return [
    [t`Published objective (less is better)`, ''],
    ...(given ? [row(t`  As given`, given.objective)] : []),
    row(t`  Genetic algorithm, ${counted(genetic.generations, 'generation')}`, genetic.objective),
    row(exact.proven ? t`  Exact optimum` : t`  Best found, not proven to be the optimum`, exact.objective),
    ...(exact.proven ? [] : [row(t`  Bound that no assignment can beat`, exact.lowerBound)]),
  ];
}

function twinLines(twin: NonNullable<Specialisation['twin']>, mothballed: string): Printed[] {
  const { present, chosen, scoreChange } = twin;
  const currency = shipped(twin.currency);
  const interval = t`${formatNumber(scoreChange.low)} to ${formatNumber(scoreChange.high)}`;
  const row = (label: string, key: keyof TwinFigures, digits: 0 | 1 | 2): string[] => [
    label,
    formatNumber(present[key], digits),
    formatNumber(chosen[key], digits),
    formatChange(present[key], chosen[key]),
  ];
  return [
    t`Searched on ${twin.searchDays} generated days under the traditional dispatcher. On ${twin.confirmationDays} other days:`,
    [
      [
        t`A day ## in each`,
        t`Present ## specialisation`,
        mothballed ? t`Without ${mothballed}` : t`Recommended ## specialisation`,
        t`Change ## of a figure`,
      ],
      row(t`Score, ${currency}`, 'score', 0),
      row(t`Cost, ${currency}`, 'cost', 0),
      row(t`Wagons humped again`, 'wagonsRehumped', 1),
      row(t`Wagons to overflow tracks`, 'wagonsOverflowed', 1),
      row(t`Wagons to borrowed tracks`, 'wagonsOnBorrowedTracks', 1),
      row(t`Cuts part, m from the crest`, 'meanPartingM', 1),
      row(t`Broken rules`, 'violations', 2),
    ],
    scoreChange.low < scoreChange.high &&
      t`The score changes by ${interval} ${currency} a day (95 % interval).`,
    twin.isChanged
      ? t`The new specialisation proved better on those days too.`
      : t`No other specialisation proved better on those days, so the present one stays. More --generations may find one.`,
    ...(mothballed && !twin.isChanged ? [t`The change in the table is the price of mothballing.`] : []),
  ];
}

export function specialisationLines(result: Specialisation): Printed[] {
  const { problem, assignment, comparison, twin } = result;
  const [spare, mothballed] = [SPARE, MOTHBALLED].map((state) =>
    tracksOf(problem, assignment, state).join(', '),
  );
  const caveat = twin ? '' : t` That is by the formula alone; --score twin tries a scenario without them.`;
  return [
    blockRows(result),
    '',
    ...(twin ? twinLines(twin, mothballed) : [comparisonRows(comparison)]),
    '',
    ...(spare ? [t`Tracks that stay open to any block: ${spare}.`] : []),
    mothballed ? t`Tracks that can be mothballed: ${mothballed}.${caveat}` : t`No track can be mothballed.`,
  ];
}
