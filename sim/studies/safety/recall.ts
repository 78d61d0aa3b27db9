import type { Chance } from '../../hump/job.js';

/** Repeats one random draw on another `Chance`, and tells whether it comes out the same. */
type Check = (other: Chance) => boolean;

/**
 * Works a train again only if one of its random draws would come out differently. Failures are rare, so most trains meet exactly
 * the same luck under a maintenance measure as without it. All the chances must share one wind.
 */
export function recalling<Result>(work: (chance: Chance) => Result): (chance: Chance) => Result {
  const known: { checks: Check[]; result: Result }[] = [];
  return (chance) => {
    const same = known.find(({ checks }) => checks.every((check) => check(chance)));
    if (same) return same.result;
    const checks: Check[] = [];
    const ask = <Answer>(question: (of: Chance) => Answer): Answer => {
      const answer = question(chance);
      checks.push((other) => JSON.stringify(question(other)) === JSON.stringify(answer));
      return answer;
    };
    const result = work({
      windAt: chance.windAt,
      basicResistance: (...about) => ask((of) => of.basicResistance(...about)),
      radarErrorMps: (...about) => ask((of) => of.radarErrorMps(...about)),
      carryOut: (...about) => ask((of) => of.carryOut(...about)),
      forceShare: (...about) => ask((of) => of.forceShare(...about)),
      releaseErrors: (...about) => ask((of) => of.releaseErrors(...about)),
      switchSticks: (...about) => ask((of) => of.switchSticks(...about)),
      reactionS: (...about) => ask((of) => of.reactionS(...about)),
    });
    known.push({ checks, result });
    return result;
  };
}
