import { sum } from 'simple-statistics';
import { mismatch, TURNOVER, type Problem } from './problem.js';

/** Tracks of one capacity, which the objective cannot tell apart. */
export interface Size {
  readonly wagons: number;
  readonly tracks: readonly number[];
}

const MOST_STEPS = 4000;
/** Table cells over all steps. */
const MOST_WORK = 1.5e8;
const LAST_STRIDE = 1e-5;
/** The share of the last direction that is kept, against zigzags. */
const MOMENTUM = 0.9;

function sizesOf({ tracks }: Problem): Size[] {
  return [...new Set(tracks.map(({ capacityWagons }) => capacityWagons))]
    .sort((a, b) => b - a)
    .map((wagons) => ({
      wagons,
      tracks: [...tracks.keys()].filter((track) => tracks[track].capacityWagons === wagons),
    }));
}

/**
 * The Lagrangian relaxation: each block rents the tracks that it likes, heedless of the others. At any rents
 * from 0 up, what the blocks pay in rent and mismatch, less the rent of all tracks, is a lower bound.
 */
export class Relaxation {
  /** `[size][wagons]`: the least rent of exactly that capacity, from this size and the later ones. */
  private readonly cheapest: Float64Array[];
  /** How many tracks of this size that takes. */
  private readonly taken: Int32Array[];
  readonly sizes: readonly Size[];
  readonly mostWagons: number;
  rents: readonly number[] = [];

  constructor(private readonly problem: Problem) {
    this.sizes = sizesOf(problem);
    // With more than this, a block would do better without one of its tracks.
    const useful = Math.max(...problem.blocks.map(({ wagonsPerDay }) => wagonsPerDay)) / TURNOVER;
    const all = sum(problem.tracks.map(({ capacityWagons }) => capacityWagons));
    this.mostWagons = Math.min(all, Math.ceil(useful) + this.sizes[0].wagons);
    this.taken = this.sizes.map(() => new Int32Array(this.mostWagons + 1));
    this.cheapest = Array.from({ length: this.sizes.length + 1 }, () =>
      new Float64Array(this.mostWagons + 1).fill(Infinity, 1),
    );
    this.setRents(this.sizes.map(() => 0));
  }

  /** The least that a block with `held` wagons of capacity has yet to pay, choosing from `size` on. */
  bestChoice(block: number, size = 0, held = 0): { pays: number; wagons: number } {
    const { wagonsPerDay } = this.problem.blocks[block];
    const rents = this.cheapest[size];
    const best = { pays: Infinity, wagons: 0 };
    for (let wagons = held > 0 ? 0 : 1; held + wagons <= this.mostWagons; wagons++) {
      const pays = rents[wagons] + mismatch(held + wagons, wagonsPerDay);
      if (pays < best.pays) [best.pays, best.wagons] = [pays, wagons];
    }
    return best;
  }

  totalRent(): number {
    return sum(this.sizes.map(({ tracks }, size) => tracks.length * this.rents[size]));
  }

  /** Raises the bound towards a known objective, by subgradient steps: what is overbooked gets dearer. */
  tune(known: number): void {
    const { tracks, blocks } = this.problem;
    const steps = Math.min(MOST_STEPS, MOST_WORK / (this.mostWagons * (tracks.length + blocks.length)));
    let best = { bound: -Infinity, rents: this.rents };
    let direction = this.sizes.map(() => 0);
    for (let step = 0; step < steps; step++) {
      const { bound, overbooked } = this.solve();
      if (bound > best.bound) best = { bound, rents: this.rents };
      direction = direction.map((last, size) => {
        const next = MOMENTUM * last + overbooked[size];
        return this.rents[size] > 0 ? next : Math.max(0, next);
      });
      const norm = sum(direction.map((value) => value ** 2));
      if (norm === 0 || bound >= known) break;
      const stride = (LAST_STRIDE ** (step / steps) * (known - best.bound)) / Math.max(1, norm);
      this.setRents(this.rents.map((rent, size) => Math.max(0, rent + stride * direction[size])));
    }
    this.setRents(best.rents);
  }

  private solve(): { bound: number; overbooked: number[] } {
    const overbooked = this.sizes.map(({ tracks }) => -tracks.length);
    let bound = -this.totalRent();
    for (const block of this.problem.blocks.keys()) {
      const choice = this.bestChoice(block);
      bound += choice.pays;
      for (let size = 0, left = choice.wagons; left > 0; size++) {
        const count = this.taken[size][left];
        overbooked[size] += count;
        left -= count * this.sizes[size].wagons;
      }
    }
    return { bound, overbooked };
  }

  private setRents(rents: readonly number[]): void {
    this.rents = rents;
    for (let size = this.sizes.length - 1; size >= 0; size--) {
      const { wagons, tracks } = this.sizes[size];
      const [own, later, taken] = [this.cheapest[size], this.cheapest[size + 1], this.taken[size]];
      own.set(later);
      taken.fill(0);
      for (let count = 1; count <= tracks.length; count++) {
        for (let total = count * wagons; total <= this.mostWagons; total++) {
          const rent = later[total - count * wagons] + count * rents[size];
          if (rent >= own[total]) continue;
          own[total] = rent;
          taken[total] = count;
        }
      }
    }
  }
}
