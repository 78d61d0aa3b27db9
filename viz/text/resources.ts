import { t, translated } from '../../model/base/language/language.js';
import type { Use } from '../../sim/meters/utilisation.js';
import type { HumpMode } from '../../sim/day/run.js';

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

export function resourceName({ kind, of }: Pick<Use, 'kind' | 'of'>): string {
  return kind === 'slots' ? t`slots to ${of}` : NAMES[`${of} ${kind}`];
}

/** Completes "with the hump by". */
export function humpModeName(mode: HumpMode): string {
  return mode === 'physics' ? t`physics ## after "by"` : t`norms ## after "by"`;
}
