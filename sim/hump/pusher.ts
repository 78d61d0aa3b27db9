import type { Wind } from '../../model/weather/wind.js';
import type { Body } from './body.js';
import type { Cut } from './cut.js';
import type { HumpJob } from './job.js';

/** The train at the crest: how far it has moved, and which cut is at its head. */
export class Pusher {
  private readonly trainM: number;
  private pushedM = 0;
  private nextCut = 0;
  /** The body that is still being pushed. */
  private head: Body | undefined;

  constructor(private readonly job: HumpJob) {
    this.trainM = job.cuts.reduce((sum, { lengthM }) => sum + lengthM, 0);
  }

  get isDone(): boolean {
    return this.pushedM >= this.trainM && this.nextCut === this.job.cuts.length && !this.head;
  }

  /** Of what has yet to come to the crest, which is the engine at last. */
  get frontM(): number {
    return this.pushedM - (this.job.cuts.at(this.nextCut)?.offsetM ?? this.trainM);
  }

  push(distanceM: number): void {
    this.pushedM += distanceM;
  }

  /** Lets the head go once it would outrun the push, or is wholly over the crest. */
  uncouple(nowS: number, wind: Wind): void {
    const { head } = this;
    if (!head) return;
    if (head.tailM >= 0 || head.runner.freeForce(head.route, head.frontM, this.job.pushMps, wind) > 0)
      this.release(head, nowS);
  }

  /** The next cut and the place of its front, once that is at the crest. */
  takeCut(): { cut: Cut; frontM: number } | undefined {
    const { frontM } = this;
    if (this.head || frontM < 0 || this.nextCut === this.job.cuts.length) return undefined;
    return { cut: this.job.cuts[this.nextCut++], frontM };
  }

  hold(body: Body): void {
    this.head = body;
  }

  /** Nothing happens unless it is the head. */
  release(body: Body, nowS: number): void {
    if (body !== this.head) return;
    if (body.state === 'pushed') body.state = 'rolling';
    body.runs[0].releasedS = nowS;
    this.head = undefined;
  }

  /** A body that slows down with its tail still at the train is pushed on by it. */
  keepAhead(body: Body, pushMps: number): void {
    const overlapM = this.frontM - body.tailM;
    if (overlapM <= 0 || this.head || this.isDone) return;
    body.frontM += overlapM;
    body.speedMps = Math.max(body.speedMps, pushMps);
  }
}
