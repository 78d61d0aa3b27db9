import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { PlanResult } from '../../../sim/jobs/planning.js';
import { counted } from '../../text/format.js';
import { finalistNotes, finalistRows, searchFigures } from '../../text/planning.js';
import { session } from '../store/session.js';
import { playedPoint, playPoint, playTraditional } from './planning.js';

/** How the best plans fare on disturbed days. A name has a line of its own, as the panel is narrow. */
export function Finalists({ result }: { result: PlanResult }): JSX.Element {
  const { finalists } = result;
  const figures = searchFigures(result);
  if (finalists.length === 0)
    return (
      <p class="quiet">{t`The search was stopped early, so its plans were not tried on disturbed days.`}</p>
    );
  const [[title, ...head], ...rows] = finalistRows(figures);
  const ifTight = t`The plan is tight: be ready to plan anew, under Change, when the day goes otherwise.`;
  const played = session.value.plan ? playedPoint.value : null;
  return (
    <section class="finalists">
      <h2>{title}</h2>
      {finalistNotes(figures, ifTight).map((note) => (
        <p class="message caution">{note}</p>
      ))}
      <table>
        <tr>
          {head.map((text) => (
            <th scope="col" class="number">
              {text}
            </th>
          ))}
        </tr>
        {rows.map(([name, ...cells], at) => {
          const plan = finalists.at(at)?.plan;
          return (
            <>
              <tr>
                <th colSpan={head.length}>
                  {plan === undefined ? (
                    name
                  ) : (
                    <button
                      aria-pressed={plan === played}
                      onClick={() => (plan === null ? playTraditional() : playPoint(plan))}
                    >
                      {name}
                    </button>
                  )}
                </th>
              </tr>
              <tr>
                {cells.map((cell) => (
                  <td class="number">{cell}</td>
                ))}
              </tr>
            </>
          );
        })}
      </table>
      <p class="quiet">
        {t`Each met the same ${counted(finalists[0].days, 'day')} with late trains and uneven work times. The figures are means, with their uncertainty. Click a name to play that plan.`}
      </p>
    </section>
  );
}
