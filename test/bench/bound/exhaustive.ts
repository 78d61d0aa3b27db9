/**
 * The least mean dwell of a tiny yard, by trying every schedule. It shares no code with the bound.
 *
 * Nothing is gained by starting a job later than its order allows, so it tries every order of humping, every
 * sequence of pulls, each for any train, and every order of departures. Tracks are never short.
 * With `untilPulled`, a wagon's clock stops at the end of its pull.
 */
export function leastDwellMin(yard, { onePull = false, untilPulled = false } = {}) {
  const wagons = yard.trains.flatMap((train) =>
    train.blocks.map((block) => ({ block, train, sortedMin: 0, pulledMin: Infinity })),
  );
  const counted = (some) => some.filter(({ train }) => train.counts);
  const mayJoin = (some) =>
    yard.combinations.some((blocks) => some.every(({ block }) => blocks.includes(block)));
  const savedMin = (some, atMin) => counted(some).length * Math.max(0, yard.horizonMin - atMin);

  // Each of these gives the most wagon-minutes that can be saved, against staying until the horizon.
  function depart(trains, lineFreeMin) {
    const savings = trains.map((train) => {
      const readyMin = Math.max(...train.map(({ pulledMin }) => pulledMin)) + yard.departureInspectionMin;
      const atMin = Math.max(readyMin, lineFreeMin);
      const others = trains.filter((other) => other !== train);
      return savedMin(train, atMin) + depart(others, atMin + yard.departureHeadwayMin);
    });
    return Math.max(0, ...savings);
  }

  function pull(standing, trains, enginesFreeMin, lastStartMin) {
    const longEnough = trains.filter((train) => train.length >= yard.trainMinWagons);
    let most = untilPulled
      ? (onePull ? longEnough : trains).flat().reduce((sum, one) => sum + savedMin([one], one.pulledMin), 0)
      : depart(longEnough, 0);
    const [freeMin, ...otherEngines] = enginesFreeMin.toSorted((a, b) => a - b);
    for (let choice = 1; choice < 2 ** standing.length; choice++) {
      const taken = standing.filter((_, at) => choice & (1 << at));
      const left = standing.filter((wagon) => !taken.includes(wagon));
      const startMin = Math.max(freeMin, lastStartMin, ...taken.map(({ sortedMin }) => sortedMin));
      const tracks = new Set(taken.map(({ block }) => block)).size;
      const endMin = startMin + yard.pullMin + (tracks - 1) * yard.pullExtraTrackMin;
      for (const begun of onePull ? [[]] : [[], ...trains]) {
        if (!mayJoin([...begun, ...taken])) continue;
        for (const wagon of taken) wagon.pulledMin = endMin;
        const after = [...trains.filter((train) => train !== begun), [...begun, ...taken]];
        most = Math.max(most, pull(left, after, [endMin + yard.engineReturnMin, ...otherEngines], startMin));
      }
    }
    return most;
  }

  function hump(waiting, freeMin) {
    if (waiting.length === 0) return pull(wagons, [], Array(yard.engines).fill(0), 0);
    const savings = waiting.map((train) => {
      const startMin = Math.max(freeMin, train.arrivalMin + yard.arrivalInspectionMin);
      const endMin = startMin + train.blocks.length / yard.humpWagonsPerMin;
      for (const wagon of wagons) if (wagon.train === train) wagon.sortedMin = endMin;
      const others = waiting.filter((other) => other !== train);
      return hump(others, endMin + yard.humpIntervalMin);
    });
    return Math.max(...savings);
  }

  const stayingMin = counted(wagons).reduce((sum, { train }) => sum + yard.horizonMin - train.arrivalMin, 0);
  return (stayingMin - hump(yard.trains, 0)) / counted(wagons).length;
}
