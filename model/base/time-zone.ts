const DAY_S = 86_400;

interface Zone {
  readonly format: Intl.DateTimeFormat;
  /** At the start of each day since 1970. Intl is too slow to ask for every time. */
  readonly offsetsS: Map<number, number>;
}

const zones = new Map<string, Zone>();

function zoneOf(timeZone: string): Zone {
  const zone = zones.get(timeZone) ?? {
    format: new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
    offsetsS: new Map(),
  };
  zones.set(timeZone, zone);
  return zone;
}

export function isTimeZone(name: string): boolean {
  try {
    zoneOf(name);
    return true;
  } catch {
    return false;
  }
}

function askIntl({ format }: Zone, utcS: number): number {
  const [, sign = '+', hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(format.format(utcS * 1000)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

function offsetOnDayS(zone: Zone, day: number): number {
  const offsetS = zone.offsetsS.get(day) ?? askIntl(zone, day * DAY_S);
  zone.offsetsS.set(day, offsetS);
  return offsetS;
}

/** How far the zone's clocks are ahead of UTC, so many seconds after 1970. */
export function zoneOffsetS(timeZone: string, utcS: number): number {
  const zone = zoneOf(timeZone);
  const day = Math.floor(utcS / DAY_S);
  const offsetS = offsetOnDayS(zone, day);
  return offsetS === offsetOnDayS(zone, day + 1) ? offsetS : askIntl(zone, utcS);
}

/** The offsets under which the zone's clocks show this: none in an hour that is skipped, two in one that is repeated. */
export function offsetsShowing(timeZone: string, localS: number): number[] {
  const near = new Set([-DAY_S, DAY_S].map((awayS) => zoneOffsetS(timeZone, localS + awayS)));
  return [...near].filter((offsetS) => zoneOffsetS(timeZone, localS - offsetS) === offsetS);
}

/** `+02:00` */
export function offsetText(offsetS: number): string {
  return (offsetS < 0 ? '-' : '+') + new Date(Math.abs(offsetS) * 1000).toISOString().slice(11, 16);
}
