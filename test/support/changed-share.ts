/** The share of a plan's operations on trains from `fromS` on that another plan drops, or gives another track, slot, service or time. */
export function changedShare({ calendar }, before, after, fromS) {
  const timeS = ({ at }) => calendar.resolve(at);
  const ahead = before.operations.filter((step) => step.train && timeS(step) >= fromS);
  const isKept = (was) =>
    after.operations.some(
      (is) =>
        ['do', 'train', 'track', 'slot', 'service'].every((key) => is[key] === was[key]) &&
        Math.abs(timeS(is) - timeS(was)) <= 600,
    );
  return ahead.filter((was) => !isKept(was)).length / ahead.length;
}
