import { nameOf } from './events.js';

/** Where every wagon is, and what is being done to it, from each event on. It shares no code with the meters. */
class Whereabouts {
  /** Lists of wagons, head first, by track, siding or train. */
  groups = new Map();
  /** The latest work on each group: `[operation, fromS, toS]`. */
  works = new Map();
  couplings = new Map();

  constructor(private model) {}

  move(wagons, key, park) {
    for (const group of this.groups.values())
      group.wagons = group.wagons.filter(({ index }) => !wagons.some((wagon) => wagon.index === index));
    if (!key) return;
    const before = this.groups.get(key)?.wagons ?? [];
    this.groups.set(key, { park: park ?? key.park, wagons: [...before, ...wagons] });
  }

  record(event) {
    const { atS, from, to } = event;
    const { operation: op, train, dueS: endS, assets, handles, next } = event.work ?? event;
    const type = nameOf(event);
    const work = (key, operation, toS = endS, fromS = atS) => this.works.set(key, [operation, fromS, toS]);
    const humped = op?.train ? op.source : op;
    // Only the start and the order in which cuts come to a stand are taken from the moves.
    for (const { at, track, wagons } of to ?? [])
      if (at === 'track' && (from.length === 0 || track.park === 'sorting')) this.move(wagons, track);
    if (type === 'arrived') this.move(train.wagons, train, 'signal');
    if (type === 'arrived') work(train, 'signal', Infinity);
    if (type === 'began receiving') this.move(op.train.wagons, op.track);
    if (type === 'began receiving') work(op.track, 'shunting');
    if (type === 'began inspection' || type === 'began test') work(assets[0], 'inspection');
    if (type === 'began approach' && !op.train) this.move(op.wagons, op, 'sorting');
    if (type === 'began approach') work(humped, 'shunting');
    if (type === 'began humping') work(humped, 'humping');
    if (type === 'began humping')
      for (const wagon of op.wagons) this.couplings.set(wagon, this.couplingKmh(wagon, event.work));
    if (type === 'began finishing' || type === 'began pulling')
      for (const { track } of op.takes) work(track, 'shunting');
    if (type === 'finished pulling' || type === 'finished collecting') this.move(train.wagons, op.track);
    if (type === 'began delivering') this.move(handles[0].wagons, op, 'sidings');
    if (type === 'began delivering') work(op, 'sidingTrip');
    if (type === 'began loading') this.move(handles[0].wagons);
    if (type === 'finished loading') this.move(handles[0].wagons, assets[0], 'sidings');
    if (type === 'began light' && op.kind === 'collect') this.move(next.train.wagons, op, 'sidings');
    if (type === 'began collecting') work(op, 'sidingTrip');
    if (type === 'departed') this.move(train.wagons);
  }

  couplingKmh(wagon, { rollings }) {
    if (!rollings) return { normal: 4, careful: 3, barred: 0 }[wagon.humping];
    const runs = rollings
      .flatMap(({ descent }) => descent.runs)
      .filter(({ cut }) => cut.wagons.includes(wagon));
    return Math.max(...runs.map(({ couplingMps }) => 3.6 * (couplingMps ?? 0)));
  }

  dangerousAt(atS) {
    const { risk, scenario, calendar } = this.model;
    const darkness = (Math.floor(((calendar.startClockS + atS) % 86_400) / 900) + 0.5) / 4;
    const { windMps: wind, temperatureC: temperature, snow } = scenario.weather;
    const surroundings = {
      darkness,
      fatigue: (darkness + 4) % 12,
      wind,
      temperature,
      snow: snow ? 'yes' : 'no',
    };
    return [...this.groups].flatMap(([key, { park, wagons }]) => {
      const [work, fromS, toS] = this.works.get(key) ?? [];
      const operation = fromS <= atS && atS < toS ? work : 'standing';
      const track = (key.source ?? key).condition ?? 'good';
      let endM = 0;
      return wagons.flatMap((wagon) => {
        endM += wagon.lengthCm / 100;
        if (!wagon.hazardClass) return [];
        const coupling = operation === 'humping' ? this.couplings.get(wagon) : 0;
        const rate = risk.relativeRate({
          operation,
          wagon: wagon.condition,
          track,
          coupling,
          ...surroundings,
        });
        return { key, park, wagon, rate, atM: endM - wagon.lengthCm / 200 };
      });
    });
  }
}

function ratesWithNeighbours(model, found) {
  const { chance, reachM, trackSpacingM } = model.scenario.risk.neighbours;
  const tracksApart = ({ key: a }, { key: b }) =>
    a === b ? 0 : a.park && a.park === b.park ? Math.abs(a.index - b.index) : Infinity;
  return found.map((one) => {
    let rate = one.rate;
    for (const other of found) {
      if (other === one || tracksApart(one, other) > 1) continue;
      const distanceM = Math.hypot(one.atM - other.atM, tracksApart(one, other) * trackSpacingM);
      rate += other.rate * chance * Math.max(0, 1 - distanceM / reachM);
    }
    return { ...one, rate };
  });
}

/**
 * Exposure summed minute by minute over all wagons and all pairs. A minute in which something happens is cut
 * there. It takes the default shifts and coupling speed, and a start on the minute.
 */
export function exposureByTheMinute(model, events) {
  const yard = new Whereabouts(model);
  const minutesS = Array.from({ length: model.horizonS / 60 }, (_, minute) => 60 * minute);
  const cutsS = events.map(({ atS }) => atS);
  const timesS = [...new Set([...minutesS, ...cutsS])]
    .filter((atS) => atS <= model.horizonS)
    .sort((a, b) => a - b);
  const sums = { total: 0, byWagon: {}, byPark: {}, byClass: {}, byHour: {} };
  let next = 0;
  timesS.slice(0, -1).forEach((atS, at) => {
    while (events[next].atS <= atS) yard.record(events[next++]);
    for (const { wagon, park, rate } of ratesWithNeighbours(model, yard.dangerousAt(atS))) {
      const exposure = (wagon.riskPerHour * rate * (timesS[at + 1] - atS)) / 3600;
      const keys = {
        byWagon: wagon.index,
        byPark: park,
        byClass: wagon.hazardClass,
        byHour: Math.floor(atS / 3600),
      };
      for (const [by, key] of Object.entries(keys)) sums[by][key] = (sums[by][key] ?? 0) + exposure;
      sums.total += exposure;
    }
  });
  return sums;
}
