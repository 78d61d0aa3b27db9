/** Where a cut's front is at each time. It accelerates evenly between two points, and stands after the last. */
export class Path {
  constructor(
    readonly timesS: number[] = [],
    readonly frontsM: number[] = [],
    readonly speedsMps: number[] = [],
  ) {}

  get endM(): number {
    return this.frontsM[this.frontsM.length - 1];
  }

  add(atS: number, frontM: number, speedMps: number): void {
    this.timesS.push(atS);
    this.frontsM.push(frontM);
    this.speedsMps.push(speedMps);
  }

  copy(): Path {
    return new Path(this.timesS.slice(), this.frontsM.slice(), this.speedsMps.slice());
  }

  /** The part before `untilS`, for a point that is `aheadM` ahead of the front. */
  shifted(aheadM: number, untilS: number): Path {
    const end = lastBelow(this.timesS, untilS) + 1;
    const frontsM = this.frontsM.slice(0, end).map((frontM) => frontM + aheadM);
    return new Path(this.timesS.slice(0, end), frontsM, this.speedsMps.slice(0, end));
  }

  frontAt(atS: number): number {
    const { timesS, frontsM, speedsMps } = this;
    const at = lastBelow(timesS, atS);
    if (at === timesS.length - 1) return frontsM[at];
    const share = (atS - timesS[at]) / (timesS[at + 1] - timesS[at]);
    const [from, to] = [speedsMps[at], speedsMps[at + 1]];
    const covered = from + to > 0 ? (share * (2 * from + share * (to - from))) / (from + to) : 0;
    return frontsM[at] + covered * (frontsM[at + 1] - frontsM[at]);
  }

  speedAt(frontM: number): number {
    const { frontsM, speedsMps } = this;
    const at = lastBelow(frontsM, frontM);
    if (at === frontsM.length - 1 || frontM <= frontsM[at]) return speedsMps[at];
    const share = (frontM - frontsM[at]) / (frontsM[at + 1] - frontsM[at]);
    return Math.sqrt((1 - share) * speedsMps[at] ** 2 + share * speedsMps[at + 1] ** 2);
  }

  /** When the front gets there. Infinity if the cut stops short. */
  timeAt(frontM: number): number {
    if (frontM > this.endM) return Infinity;
    const at = lastBelow(this.frontsM, frontM);
    return this.timesS[at] + (2 * (frontM - this.frontsM[at])) / (this.speedsMps[at] + this.speedAt(frontM));
  }

  /** When this front first meets the tail of a cut ahead, short of `beforeM`. Infinity if it never does. */
  meetingS(ahead: Path, aheadLengthM: number, beforeM: number): number {
    const { timesS, frontsM } = this;
    const roomM = (atS: number): number => ahead.frontAt(atS) - aheadLengthM - this.frontAt(atS);
    let tailM = -Infinity;
    for (let at = 1; at < timesS.length && tailM < beforeM; at++) {
      // Nothing rolls backwards, so all that is behind the tail's last known place is clear.
      if (frontsM[at] <= tailM) continue;
      tailM = ahead.frontAt(timesS[at]) - aheadLengthM;
      if (frontsM[at] <= tailM) continue;
      let [clearS, metS] = [timesS[at - 1], timesS[at]];
      while (metS - clearS > 0.05) {
        const middleS = (clearS + metS) / 2;
        if (roomM(middleS) > 0) clearS = middleS;
        else metS = middleS;
      }
      return this.frontAt(metS) < beforeM ? metS : Infinity;
    }
    return Infinity;
  }
}

/** The place of the last value below `limit` in a rising list, or 0. */
function lastBelow(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] < limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
