import { shownName } from '../../model/base/language/shown-name.js';
import { t, translated } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { HumpMode } from '../../sim/day/run.js';
import type { Use } from '../../sim/meters/utilisation.js';
import type { ResourceShare } from '../../sim/studies/damage/outcome.js';
import { bottleneckName } from '../../sim/yard/checks/describe-move.js';
import { capitalised, formatNumber, percentOf, tenths } from './format.js';
import type { Share } from './table.js';

const NAMES: Readonly<Record<string, string>> = translated(() => ({
  'hump hump': t`hump ## resource`,
  'hump engines': t`hump engines`,
  'finish engines': t`finishing engines`,
  'pull engines': t`pull-back engines`,
  'siding engines': t`siding engines`,
  'reception crews': t`reception crews`,
  'departure crews': t`departure crews`,
  'reception tracks': t`reception tracks`,
  'sorting tracks': t`sorting tracks`,
  'departure tracks': t`departure tracks`,
}));

function resourceName({ kind, of }: Pick<Use, 'kind' | 'of'>): string {
  if (kind === 'throat' || kind === 'lead') return bottleneckName({ kind, id: of });
  if (kind === 'people') return t`people of ${of} ## a roster`;
  return kind === 'slots' ? t`slots to ${shownName(of)}` : NAMES[`${of} ${kind}`];
}

/** Completes "with the hump by". */
export function humpModeName(mode: HumpMode): string {
  return mode === 'physics' ? t`physics ## after "by"` : t`norms ## after "by"`;
}

export function resourceUse(use: ResourceShare | null | undefined): string {
  return use ? `${resourceName(use)}, ${percentOf(use.share, 1)}` : '';
}

const GUIDE_PERCENT = { least: 15, most: 30 };

export function resourceTitle(use: Use): string {
  return use.kind === 'slots' ? t`Open slots to ${use.of}` : capitalised(resourceName(use));
}

/** Completes a sentence that gives the reserve. */
export function reserveJudgement(reserve: number): string {
  const { least, most } = GUIDE_PERCENT;
  const shown = Math.round(100 * reserve);
  if (shown < least) return t`below the guide of ${least} to ${most} %: a delay here is slow to be made up`;
  return shown > most
    ? t`above the guide of ${least} to ${most} %: there is room for more traffic`
    : t`within the guide of ${least} to ${most} %`;
}

/** The cells that follow its name. */
export function utilisationCells(use: Use): (string | Share)[] {
  const { kind, count, used, available, share } = use;
  const size = (value: number): string =>
    kind === 'slots' ? formatNumber(value) : t`${tenths(value / HOUR_S)} h`;
  return [String(count), size(used), size(available), { share }];
}
