import { pricingOf } from '../../sim/day/pricing.js';
import { workDay } from '../../sim/day/work.js';
import { randomStream } from '../../sim/kernel/random.js';
import { smallYard } from './small-yard.js';

/**
 * Three short trains that queue for the hump and for one engine. There are tracks for all, no headway
 * and a constant risk, so receiving and departing at once is always best and which track is used does not matter.
 */
export function tinyYard(seed) {
  const random = randomStream(seed, 'tiny yard');
  const whole = (below) => Math.floor(random() * below);
  const trains = Array.from({ length: 3 }, (_, at) => [`t${at}`, `00:${10 + whole(25)}`, '']);
  const wagons = trains.flatMap(([train]) => {
    const hazardClass = [undefined, '3', '2.3'][whole(3)];
    return Array.from({ length: 2 + whole(hazardClass ? 3 : 7) }, (_, at) => ({
      train,
      block: 'AAB'[whole(3)],
      hazardClass: at === 0 ? hazardClass : undefined,
    }));
  });
  const tracks = (count) => ({ tracks: [{ count, capacityWagons: 40 }] });
  return smallYard({
    trains,
    wagons,
    yard: { reception: tracks(4), sorting: tracks(4), departure: tracks(8) },
    services: [{ blocks: ['A', 'B'] }],
    norms: { humpFixedMin: 8, departureHeadwayMin: 0, trainMinWagons: 4, trainMaxWagons: 40 },
    risk: { constant: true },
    horizonHours: 6,
  });
}

function choicesAt(yard) {
  const { model, sorting } = yard;
  const free = (park) => model.parks[park].find((track) => !yard.stayOn(track));
  const forced = [
    ...yard.signal.map((train) => ({ kind: 'receive', train, track: free('reception') })),
    ...yard.departure.map(({ train, track }) => ({ kind: 'depart', train, track, slot: undefined })),
  ].find((operation) => !yard.obstacleTo(operation));
  if (forced) return [forced];

  const humps = yard.reception.map(({ train, track: source }) => {
    const targets = train.wagons.map(({ lot }) => model.parks.sorting[lot.index]);
    return { kind: 'hump', source, train, engine: model.enginesFor.hump[0], wagons: train.wagons, targets };
  });
  const [a, b] = sorting.tracks.map(({ track, wagons }) => ({ track, count: wagons.length }));
  const [service] = model.services;
  const pulls = [[a], [b], [a, b]]
    .filter((takes) => takes.reduce((sum, { count }) => sum + count, 0) >= service.minWagons)
    .map((takes) => ({
      kind: 'pull',
      trainId: `F${yard.nowS}`,
      service,
      takes,
      engine: model.enginesFor.pull[0],
      track: free('departure'),
    }));
  return [...[...humps, ...pulls].filter((operation) => !yard.obstacleTo(operation)), undefined];
}

/** Tries every order of humping, every choice of whole tracks to pull, and waiting for the next event instead. */
export function exactFront(model) {
  const day = { model, pricing: pricingOf(model) };
  const points = [];
  for (let path = []; ;) {
    let depth = 0;
    const scripted = (yard) => ({
      next: () => {
        const choices = choicesAt(yard);
        if (choices.length === 1) return choices[0];
        path[depth] ??= { taken: 0, of: choices.length };
        return choices[path[depth++].taken];
      },
    });
    const { cost, riskExposure } = workDay(day, scripted).figures;
    points.push([cost, riskExposure]);
    path = path.slice(0, path.findLastIndex(({ taken, of }) => taken + 1 < of) + 1);
    if (path.length === 0) break;
    path.at(-1).taken++;
  }
  const front = [];
  for (const point of points.sort((p, q) => p[0] - q[0] || p[1] - q[1]))
    if (!(point[1] >= front.at(-1)?.[1])) front.push(point);
  return { front, plans: points.length };
}
