import type { YardEvent } from '../yard/events.js';

/** A hash of the operations ordered so far. Two runs with the same value have, all but certainly, done the same. */
export class Fingerprint {
  value = 0;

  record(event: YardEvent): void {
    if (!('operation' in event)) return;
    const { operation } = event;
    this.mix(event.atS);
    this.mix(event.type.length);
    if ('track' in operation) this.mix(operation.track.index);
    if ('direction' in operation) this.mix(2 * operation.direction.index + Number(operation.kind === 'call'));
    if ('strike' in operation) for (const letter of operation.strike) this.mix(letter.charCodeAt(0));
    if ('siding' in operation) this.mix(operation.siding.index);
    if ('takes' in operation)
      for (const { track, count } of operation.takes) this.mix(1000 * track.index + count);
    if (event.type === 'approaching') for (const { index } of event.operation.targets) this.mix(index);
  }

  private mix(part: number): void {
    this.value = Math.imul(this.value ^ part, 0x01000193) ^ (this.value >>> 15);
  }
}
