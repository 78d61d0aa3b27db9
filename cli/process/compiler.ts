import { setFlagsFromString } from 'node:v8';

/**
 * V8 optimises the simulator anew for each thread, which by default takes half of the processor in the first ten
 * seconds of a search. Smaller pieces are compiled much sooner, and run a few per cent slower. The library leaves
 * this to its user, since it holds for the whole process.
 */
export function compileInSmallPieces(): void {
  setFlagsFromString(
    '--max-inlined-bytecode-size=150 --max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling',
  );
}
