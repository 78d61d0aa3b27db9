import { dateOrderAdvice } from '../base/written-date.js';
import type { Unread } from '../scenario/schema/reading.js';
import { complaintsOf } from './text/source.js';

/** What the reading of a scenario's sheets and tables finds. One that is refused does not stop the others. */
export class Findings {
  readonly complaints: string[] = [];
  /** The scenario's keys that could not be read in full. */
  readonly failed: string[] = [];
  readonly unread: Unread[] = [];

  /** Reads what belongs under a key. That key has failed if `work` complains or is refused. */
  async read<Result>(key: string, work: () => Promise<Result>): Promise<Result | undefined> {
    const complaintsBefore = this.complaints.length;
    try {
      const result = await work();
      if (this.complaints.length > complaintsBefore) this.failed.push(key);
      return result;
    } catch (error) {
      // One missing setting would be reported by every table.
      const isKnown = (complaint: string): boolean =>
        [complaint, this.complaints.join()].every((text) => text.includes(dateOrderAdvice()));
      this.complaints.push(...complaintsOf(error).filter((complaint) => !isKnown(complaint)));
      this.failed.push(key);
      return undefined;
    }
  }
}
