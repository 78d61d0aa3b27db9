import { shownName } from '../../../model/base/language/shown-name.js';
import { t, translated } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Bottleneck, TrackLayout } from '../../../model/layout/layout.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import type { Errand, Hold, RouteWait } from '../state/bookings.js';

const THROAT_NAMES: Readonly<Record<string, string>> = translated(() => ({
  entry: t`entry throat`,
  hump: t`hump throat`,
  pull: t`pull-back throat`,
  departure: t`departure throat`,
  exit: t`exit throat`,
}));

export function bottleneckName({ kind, id }: Pick<Bottleneck, 'kind' | 'id'>): string {
  if (kind === 'throat') return THROAT_NAMES[id];
  if (id === 'crest') return t`hump lead`;
  return id === 'pull' ? t`pull-back lead` : t`lead ${id}`;
}

/** A noun phrase, which Ukrainian has in the nominative. */
export function describeErrand({ word, train, engine, from, to }: Errand): string {
  const [trainId, engineId] = [train?.id ?? '', engine?.id ?? ''];
  switch (word) {
    case 'receive':
      return t`the reception of train ${trainId}`;
    case 'hump':
      return t`the humping of train ${trainId}`;
    case 'rehump':
      return t`the re-humping of track ${from?.id ?? ''}`;
    case 'detach':
      return t`the setting off from train ${trainId}`;
    case 'attach':
      return t`the group for train ${trainId}`;
    case 'pull':
      return train
        ? t`the pull of train ${trainId}`
        : t`the pull from track ${from?.id ?? ''} to ${to?.id ?? ''}`;
    case 'depart':
      return t`the departure of train ${trainId}`;
    case 'deliver':
    case 'transfer':
    case 'collect':
      return t`the siding trip of engine ${engineId}`;
    case 'light':
      return engine ? t`the light run of engine ${engineId}` : t`the locomotive of train ${trainId}`;
  }
}

function describePlace({ sections, links, bottleneckOf }: TrackLayout, { section, point }: Hold): string {
  if (section === sections.hump) return t`the hump ## that is held`;
  if (point) return t`switch ${shownName(point.id)} ## that is held`;
  const lead = bottleneckOf[section];
  const { id } = links[sections.ofLink.indexOf(section)];
  return lead
    ? t`the ${bottleneckName(lead)} ## that is held`
    : t`the track ${shownName(id)} ## that is held`;
}

/** A sentence that names the move in the way. */
export function describeWait({ layout, calendar }: KnownYard, wait: RouteWait): string {
  const { errand, behind, at, startS, endS } = wait;
  const place = layout ? describePlace(layout, at) : '';
  const minutes = Math.ceil((endS - startS) / MINUTE_S);
  return t`From ${calendar.label(startS)}, ${describeErrand(errand)} waits ${minutes} min for its route: ${describeErrand(behind)} holds ${place}.`;
}
