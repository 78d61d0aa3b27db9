import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import type { Place } from './edits.js';

export function placeName({ kind, block = '' }: Place): string {
  return { track: t`Track`, engine: t`Engine`, source: t`From track`, route: t`Block ${shownName(block)}` }[
    kind
  ];
}
