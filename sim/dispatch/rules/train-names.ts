import type { Operation } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { ifAllowed } from './free-assets.js';
import type { Claims } from './policy.js';

/** Gives `F1`, `F2` and so on for the prefix `F`, passing over names that the scenario or a plan uses. */
export class TrainNames {
  private readonly taken = new Set<string>();
  private number = 1;

  constructor(
    private readonly yard: YardView,
    private readonly claims: Claims,
    private readonly prefix: string,
  ) {
    const formed = yard.model.past?.trains.filter(({ kind }) => kind === 'formed') ?? [];
    for (const list of [yard.timetable, yard.model.slots, formed])
      for (const { id } of list) if (id.startsWith(prefix)) this.taken.add(id);
  }

  /** The operation that `make` gives for the next name, if the yard allows it. Only then is the name used up. */
  ifAllowed<Making extends Operation & { trainId: string }>(
    make: (name: string) => Making | undefined,
  ): Making | undefined {
    const { prefix } = this;
    while (this.taken.has(prefix + this.number) || this.claims.trainId(prefix + this.number)) this.number++;
    const operation = ifAllowed(this.yard, make(prefix + this.number));
    if (operation?.trainId === prefix + this.number) this.number++;
    return operation;
  }
}
