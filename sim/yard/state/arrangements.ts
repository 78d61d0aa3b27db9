import { arrangeBarriers, type Arrangement } from '../../../model/rules/barriers.js';
import type { Barrier } from '../../../model/rules/rules.js';
import { rankIn } from '../../../model/yard/groups.js';
import type { Service, Wagon } from '../../../model/yard/parts.js';

/** Each service's last train with its barrier wagons put in. One train is proposed, checked and pulled, and that is slow to work out each time. */
export class Arrangements {
  private readonly last: ({ train: readonly Wagon[]; arrangement: Arrangement } | undefined)[];

  constructor(
    services: readonly Service[],
    private readonly barriers: readonly Barrier[],
  ) {
    this.last = services.map(() => undefined);
  }

  of({ index, order }: Service, train: readonly Wagon[]): Arrangement {
    const known = this.last[index];
    if (known?.train.length === train.length && known.train.every((wagon, at) => wagon === train[at]))
      return known.arrangement;
    const arrangement = arrangeBarriers(train, this.barriers, order && rankIn(order));
    this.last[index] = { train, arrangement };
    return arrangement;
  }
}
