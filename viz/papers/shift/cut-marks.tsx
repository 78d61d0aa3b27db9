import type { JSX } from 'preact';
import { grouped } from '../../../model/base/grouped.js';
import { t } from '../../../model/base/language/language.js';
import { isDangerous } from '../../../model/damage/losses.js';
import type { Rules } from '../../../model/rules/rules.js';
import { idsOf, type Wagon } from '../../../model/yard/parts.js';
import { counted } from '../../text/format.js';
import type { ListedCut } from './cuts.js';
import { classesOf } from './warnings.js';

/** Where the rules keep these goods apart from something, by the most wagons that any of them asks for. */
function coverMark({ barriers }: Rules, wagons: readonly Wagon[]): string | undefined {
  const own = barriers.filter(({ goods }) => wagons.some((wagon) => wagon.goods & goods));
  if (own.length === 0) return undefined;
  const most = Math.max(...own.map((barrier) => barrier.wagons));
  return Number.isFinite(most) ? t`COVER: ${counted(most, 'wagon')}` : t`COVER`;
}

function aheadMark(ahead: Wagon | undefined): string | undefined {
  if (ahead?.explosive) return t`Rolls up to EXPLOSIVES`;
  return ahead && ahead.humping !== 'normal' ? t`Rolls up to a wagon that needs care` : undefined;
}

export function CutMarks({ cut: { wagons, ahead }, rules }: { cut: ListedCut; rules: Rules }): JSX.Element {
  const isBarred = wagons[0].humping === 'barred';
  const stamps = [
    isBarred && t`DO NOT HUMP: set by engine`,
    wagons.some(({ humping }) => humping === 'careful') && t`WITH CARE`,
    coverMark(rules, wagons),
  ];
  const dangerous = grouped(wagons.filter(isDangerous), (wagon) =>
    wagon.explosive ? t`EXPLOSIVES, class ${classesOf([wagon])}` : t`Dangerous, class ${classesOf([wagon])}`,
  );
  return (
    <>
      {stamps.map((text) => text && [<span class="stamp">{text}</span>, ' '])}
      {[...dangerous].map(([text, own]) => (
        <div class={own[0].explosive ? 'warning grave' : 'warning'}>
          {text}
          {own.length < wagons.length && <span class="plain">: {idsOf(own).join(', ')}</span>}
        </div>
      ))}
      {!isBarred && aheadMark(ahead) && <div>{aheadMark(ahead)}</div>}
    </>
  );
}
