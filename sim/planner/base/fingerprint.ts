import type { YardEvent } from '../../yard/state/events.js';

/** A hash of the operations ordered so far. Two runs with the same value have, all but certainly, done the same. */
export class Fingerprint {
  value = 0;

  record(event: YardEvent): void {
    // The time at which wagons reach a track tells apart orders that differ in what is not mixed in below.
    if (event.type === 'moved' && event.to.at(0)?.at === 'track') this.mix(event.atS);
    if (event.type !== 'ordered') return;
    const { operation } = event;
    this.mix(event.atS);
    this.mix(256 * operation.kind.charCodeAt(2) + operation.kind.length);
    if ('track' in operation) this.mix(operation.track.index);
    if ('direction' in operation) this.mix(operation.direction.index);
    if ('strike' in operation) for (const letter of operation.strike) this.mix(letter.charCodeAt(0));
    if ('siding' in operation) this.mix(operation.siding.index);
    if ('takes' in operation)
      for (const { track, count } of operation.takes) this.mix(1000 * track.index + count);
    if ('targets' in operation) for (const { index } of operation.targets) this.mix(index);
  }

  private mix(part: number): void {
    this.value = Math.imul(this.value ^ part, 0x01000193) ^ (this.value >>> 15);
  }
}
