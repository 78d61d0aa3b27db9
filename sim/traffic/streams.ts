import { medianSorted } from 'simple-statistics';
import { t } from '../../model/base/language/language.js';
import { OF_PARK } from '../../model/yard/park-words.js';
import { Problems, type DataPath } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import type { Direction, Track } from '../../model/yard/parts.js';
import { checkFlows, checkLines } from './checks.js';
import { totalWeight, type Weighted } from '../day/draws.js';
import { inflowOf, type Return } from './local.js';
import { scheduleOf, type Schedule } from './priority.js';
import { fleetOf, meanLengthM } from './rolling-stock.js';

/** Trains of one kind: all that are humped, or the transit trains of one entry in the description. */
export interface Stream {
  /** Keys its random draws. */
  readonly id: string;
  readonly trainsPerDay: number;
  readonly from: Weighted<string>;
  /** Of transit trains. */
  readonly to: Direction | undefined;
  readonly isLocal?: boolean;
  readonly exchange?: Pick<Traffic['transit'][number], 'setOff' | 'attach' | 'newMassT'>;
  /** Of a priority train. */
  readonly schedule?: Schedule;
  readonly returns: ReadonlyMap<string, Return>;
  readonly minWagons: number;
  readonly maxWagons: number;
  /** The tracks that a train must fit one of. */
  readonly tracks: readonly Track[];
  readonly dangerousShare: number;
  readonly dangerousBlocks: Weighted<string>;
  readonly ordinaryBlocks: Weighted<string>;
}

type Load = Pick<Stream, 'dangerousShare' | 'dangerousBlocks' | 'ordinaryBlocks'>;
type Passing = Pick<Traffic['transit'][number], 'to' | 'dangerousShare'>;
type Size = Pick<Stream, 'minWagons' | 'maxWagons' | 'tracks'>;

const TRANSIT_BLOCK = 'transit';
const USUAL_MAX_WAGONS = 60;
const USUAL_MIN_SHARE = 0.75;

function loadOf(flows: Traffic['flows'], usualShare: number): Load {
  const part = (of: (dangerousShare: number) => number): Weighted<string> =>
    flows.map((flow) => [flow.block, flow.wagonsPerDay * of(flow.dangerousShare ?? usualShare)]);
  const dangerousBlocks = part((share) => share);
  const ordinaryBlocks = part((share) => 1 - share);
  const dangerous = totalWeight(dangerousBlocks);
  return {
    dangerousBlocks,
    ordinaryBlocks,
    dangerousShare: dangerous / (dangerous + totalWeight(ordinaryBlocks)),
  };
}

function sizeOf(traffic: Traffic, load: Load, tracks: readonly Track[], problems: Problems): Size {
  const wagonCm = 100 * meanLengthM(fleetOf(traffic), load.dangerousShare);
  const holds = tracks
    .map((track) => Math.min(track.capacityWagons, Math.floor(track.lengthCm / wagonCm)))
    .sort((a, b) => a - b);
  const usualMax = Math.min(USUAL_MAX_WAGONS, Math.floor(medianSorted(holds)));
  const maxWagons = traffic.maxWagons ?? Math.max(usualMax, traffic.minWagons ?? 1);
  const most = holds[holds.length - 1];
  if (maxWagons > most) {
    const key = (['maxWagons', 'minWagons'] as const).filter((key) => traffic[key] !== undefined).slice(0, 1);
    const message = t`trains of ${maxWagons} wagons do not fit: the longest ${OF_PARK[tracks[0].park]} track holds ${most}`;
    problems.add(['traffic', ...key], message);
  }
  return { minWagons: traffic.minWagons ?? Math.ceil(USUAL_MIN_SHARE * maxWagons), maxWagons, tracks };
}

/** Fills in what the description leaves to the yard, and checks that the two agree. */
export function streamsOf(traffic: Traffic, model: YardModel): Stream[] {
  const problems = new Problems();
  const lines = model.directions.map(({ id }) => id);
  const line = (id: string | undefined, ...path: DataPath): string => {
    if (id === undefined ? lines.length > 1 : !lines.includes(id)) {
      problems.add(['traffic', ...path], t`must be one of the yard's directions: ${lines.join(', ')}`);
    }
    return id ?? lines[0];
  };
  checkFlows(traffic, model, problems);
  for (const id of Object.keys(traffic.from ?? {})) line(id, 'from', id);
  const weights = new Map(traffic.from ? Object.entries(traffic.from) : lines.map((id) => [id, 1]));
  const from: Weighted<string> = lines.map((id) => [id, weights.get(id) ?? 0]);

  const { flows, ownTrains, returns } = inflowOf(traffic, model, problems);
  const load = loadOf(flows, traffic.dangerousShare);
  const size = sizeOf(traffic, load, model.parks.reception, problems);
  const wagonsPerDay = totalWeight([...load.dangerousBlocks, ...load.ordinaryBlocks]);
  const trainsPerDay = (2 * wagonsPerDay) / (size.minWagons + size.maxWagons);
  const streams: Stream[] = [{ id: 'hump', trainsPerDay, from, to: undefined, returns, ...size, ...load }];

  for (const flow of ownTrains) {
    const wagons = flow.wagonsPerDay / flow.trainsPerDay;
    const [minWagons, maxWagons] = [Math.floor(wagons), Math.ceil(wagons)].map((each) =>
      Math.min(size.maxWagons, Math.max(1, each)),
    );
    const own = {
      id: `local ${flow.block}`,
      trainsPerDay: flow.trainsPerDay,
      isLocal: true,
      minWagons,
      maxWagons,
    };
    streams.push({ ...streams[0], ...loadOf([flow], traffic.dangerousShare), ...own });
  }

  const passing = (entry: Passing, ...path: DataPath): Omit<Stream, 'id' | 'trainsPerDay' | 'from'> => {
    const flow = { block: TRANSIT_BLOCK, wagonsPerDay: 1, dangerousShare: entry.dangerousShare };
    const transitLoad = loadOf([flow], traffic.dangerousShare);
    return {
      to: model.directions[lines.indexOf(line(entry.to, ...path, 'to'))],
      returns: new Map(),
      ...sizeOf(traffic, transitLoad, model.parks.departure, problems),
      ...transitLoad,
    };
  };
  traffic.transit.forEach((entry, index) => {
    for (const block of Object.keys(entry.setOff ?? {}))
      if (!flows.some((flow) => flow.block === block) || returns.has(block))
        problems.add(
          ['traffic', 'transit', index, 'setOff', block],
          t`must be the block of one of the flows`,
        );
    streams.push({
      ...passing(entry, 'transit', index),
      id: `transit ${index}`,
      exchange: entry,
      trainsPerDay: entry.trainsPerDay,
      from: entry.from === undefined ? from : [[line(entry.from, 'transit', index, 'from'), 1]],
    });
  });
  traffic.priority.forEach((entry, index) => {
    streams.push({
      ...passing(entry, 'priority', index),
      id: `priority ${entry.train}`,
      trainsPerDay: 1,
      from: [[line(entry.from, 'priority', index, 'from'), 1]],
      schedule: scheduleOf(traffic, index, model, problems),
    });
  });
  problems.throwIfAny();
  checkLines(streams, traffic, model, problems);
  problems.throwIfAny();
  return streams;
}
