import { sum } from 'simple-statistics';
import { t } from '../../model/base/language/language.js';
import type { DataPath } from '../../model/base/problems.js';
import { MINUTE_S } from '../../model/base/time.js';
import { CLAIM, type FigureData } from '../../model/lesson/schema.js';
import { rounded } from '../meters/base/meter.js';
import { anchorS, refuse } from './anchors.js';
import { passing, rollingsOf, type Worked } from './worked.js';

/** Rounded as it is shown, so that differences and claims agree with what the trainee reads. */
export interface Figure {
  readonly value: number;
  readonly digits: 0 | 1;
  /** Shown in place of the value: a clock time or a track. */
  readonly text?: string;
}

export type NamedFigures = ReadonlyMap<string, Figure>;

const amount = (value: number, digits: Figure['digits'] = 0): Figure => ({
  value: rounded(value, digits),
  digits,
});

export function figureNamed(figures: NamedFigures, name: string, path: DataPath): Figure {
  return figures.get(name) ?? refuse(path, t`"${name}" is not defined under figures, above its use`);
}

function ofWagon(run: Worked, { of, wagon }: FigureData & { wagon: string }, path: DataPath): Figure {
  const record =
    run.result.wagons.find((each) => each.wagon === wagon) ?? refuse(path, t`there is no wagon ${wagon}`);
  if (of === 'wagonExposure') return amount(record.exposure ?? 0, 1);
  const notRolled = (): never => refuse(path, t`wagon ${wagon} does not roll down the hump in this run`);
  if (of === 'sortingTrack') return { value: NaN, digits: 0, text: record.sortingTrack ?? notRolled() };
  const cutRun =
    rollingsOf(run)
      .flatMap(({ descent }) => descent.runs)
      .find(({ cut }) => !cut.byEngine && cut.wagons.some(({ id }) => id === wagon)) ?? notRolled();
  if (of === 'brakingS') return amount(sum(cutRun.grips.map(({ fromS, toS }) => toS - fromS)), 1);
  if (of === 'rolledM') return amount(cutRun.path[cutRun.path.length - 1]);
  return amount((passing(cutRun, run.model.geometry.tracksFromM) ?? notRolled()).atS - cutRun.releasedS);
}

export function measure(run: Worked, data: FigureData, earlier: NamedFigures, path: DataPath): Figure {
  const { figures, hump } = run.result;
  if ('wagon' in data) return ofWagon(run, data, path);
  switch (data.of) {
    case 'time': {
      const atS = anchorS(run, data.at, [...path, 'at']);
      return { value: Math.floor(atS / MINUTE_S), digits: 0, text: run.model.calendar.label(atS) };
    }
    case 'minutes': {
      const [fromS, toS] = (['from', 'to'] as const).map((key) => anchorS(run, data[key], [...path, key]));
      return amount((toS - fromS) / MINUTE_S);
    }
    case 'difference': {
      const [first, second] = data.between.map((name) => figureNamed(earlier, name, path));
      if (Number.isNaN(first.value - second.value)) refuse(path, t`a track is not a number`);
      return amount(first.value - second.value, first.digits || second.digits);
    }
    case 'incidents':
    case 'gapsM':
      return amount(hump?.[data.of] ?? refuse(path, t`needs "hump: physics"`));
    default:
      return amount(figures[data.of], data.of === 'cost' || data.of.startsWith('wagons') ? 0 : 1);
  }
}

/** Refuses a lesson whose run no longer bears out what its captions say. */
export function checkClaim(claim: string, figures: NamedFigures, path: DataPath): void {
  const [, leftName, sign, rightName] = CLAIM.exec(claim) ?? [];
  const [left, right] = [leftName, rightName].map((name) =>
    Number.isFinite(Number(name)) ? Number(name) : figureNamed(figures, name, path).value,
  );
  const holds = sign === '<' ? left < right : sign === '>' ? left > right : left === right;
  if (!holds) refuse(path, t`"${claim}" is not true of the run, which gives ${left} and ${right}`);
}
