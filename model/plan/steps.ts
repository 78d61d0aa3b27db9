import type { Direction, Engine, InboundTrain, Service, Siding, Slot, Track } from '../yard/parts.js';

export interface Portion {
  readonly track: Track;
  readonly wagons: number | undefined;
  /** The numbers of wagons that are set aside. */
  readonly leave?: readonly string[];
}

/** Each block's tracks, by the block's id. */
export type Routes = ReadonlyMap<string, readonly Portion[]>;

interface WithEngine {
  readonly engine: Engine | undefined;
}

/** A step of a plan with its names looked up. What the plan leaves open is undefined. */
export type Step = { readonly atS: number; readonly index: number } & (
  | { do: 'receive'; trainId: string; train: InboundTrain; track: Track | undefined }
  | (WithEngine & { do: 'hump'; trainId: string; routes: Routes })
  | (WithEngine & { do: 'rehump'; track: Track; wagons: number | undefined; routes: Routes })
  | (WithEngine & { do: 'finish'; from: readonly Portion[] })
  | (WithEngine & {
      do: 'pull';
      trainId: string;
      service: Service | undefined;
      from: readonly Portion[];
      track: Track | undefined;
    })
  | (WithEngine & { do: 'deliver'; siding: Siding; from: readonly Portion[] })
  | (WithEngine & {
      do: 'collect';
      trainId: string;
      siding: Siding;
      wagons: number | undefined;
      track: Track | undefined;
    })
  | { do: 'call' | 'send'; direction: Direction }
  | { do: 'test'; trainId: string }
  | { do: 'repair'; strike: string }
  | { do: 'divert'; trainId: string; train: InboundTrain }
  | { do: 'depart'; trainId: string; slot: Slot | undefined }
);

export type StepOf<Kind extends Step['do']> = Step & { readonly do: Kind };
