import assert from 'node:assert/strict';
import { brakingS, RELEASED } from '../../model/rolling/retarders.js';
import { cutsOf } from '../../sim/hump/cut.js';
import { descend } from '../../sim/hump/descent.js';
import { smallYard } from './small-yard.js';

const CALM = { headMps: 0, crossMps: 0 };

export const wagonFor = (track, more = {}) => ({ track, massT: 80, lengthM: 14, resistance: 1, ...more });

export const humpWith = (hump = {}, count = 2) =>
  smallYard({ yard: { hump, sorting: { tracks: [{ count, capacityWagons: 60 }] } } });

/** Wagons name their track by its place in the park, and carry their own basic resistance. */
export function roll(wagons, options = {}) {
  const { hump, tracks, control = () => () => RELEASED, wind = CALM, pushMps = 1.4, runM = 600 } = options;
  const { geometry, parks } = humpWith(hump, tracks);
  const train = wagons.map(({ lengthM, ...facts }, at) => ({
    id: `w${at}`,
    type: 'gondola',
    axles: 4,
    humping: 'normal',
    lengthCm: 100 * lengthM,
    ...facts,
  }));
  const targets = wagons.map(({ track }) => parks.sorting[track]);
  const rearM = geometry.tracksFromM + runM;
  const ahead = { rearM, closedUpM: rearM, couplingLimitMps: 5 / 3.6, isEmpty: options.isEmpty };
  const job = {
    geometry,
    cuts: cutsOf(geometry, train, targets),
    pushMps,
    climate: options.climate ?? { temperatureC: 10, snow: false },
    meanWind: wind,
    tracks: new Map(targets.map((track) => [track, ahead])),
  };
  const chance = {
    basicResistance: ({ resistance }) => resistance,
    windAt: () => wind,
    radarErrorMps: () => 0,
    carryOut: (_cut, _retarder, order) => ({ step: order.step, durationS: brakingS(order), lateS: 0 }),
    forceShare: () => options.forceShare ?? 1,
    releaseErrors: () => ({ speedMps: 0, timingS: 0, freedMps: 0, ...options.releaseErrors }),
    switchSticks: () => false,
    reactionS: () => 5,
  };
  const entries = [];
  const decide = control(job);
  const watched = (entry) => (entries.push(entry), decide(entry));
  const descent = descend(job, watched, chance, { setByEngineS: 180, trace: true });
  return { ...descent, job, entries, rearM, kinds: descent.incidents.map(({ kind }) => kind) };
}

export const restM = ({ path }) => path.at(-1);

/** Fails unless every cut moved only forwards, and came to rest on a track, clear of the switches and of the rest. */
export function auditDescent({ geometry, cuts }, { runs, gapsM, durationS }) {
  assert.deepEqual(
    runs.map(({ cut }) => cut.index),
    [...cuts.keys()],
  );
  assert.ok(gapsM >= 0 && Number.isFinite(gapsM + durationS));
  for (const { path } of runs)
    for (let at = 2; at < path.length; at += 2)
      assert.ok(
        path[at] > path[at - 2] && path[at + 1] >= path[at - 1] - 0.011,
        `a path goes back at ${path[at]} s`,
      );
  for (const track of new Set(runs.map((run) => run.track))) {
    let tailM = Infinity;
    for (const run of runs.filter((each) => each.track === track).sort((a, b) => restM(b) - restM(a))) {
      assert.ok(restM(run) <= tailM + 0.011, `cuts overlap on track ${track.id}`);
      tailM = restM(run) - run.cut.lengthM;
    }
    assert.ok(tailM >= geometry.routes.get(track).clearM - 0.011, `track ${track.id} is left fouled`);
  }
}
