/** Puts everything back as it was. It can be called any number of times. */
export type Rewind = () => void;

const SHARED = Symbol('shared');

/** Marks something that runs share and that never needs rewinding, so that checkpoints do not look inside it. */
export function markShared<T extends object>(cache: T): T {
  return Object.defineProperty(cache, SHARED, { value: true });
}

function childrenOf(item: object): Iterable<unknown> {
  if (ArrayBuffer.isView(item)) return [];
  if (item instanceof Map) return [...item.keys(), ...item.values()];
  return item instanceof Set || Array.isArray(item) ? item : Object.values(item);
}

/** Every object that the roots' fields lead to, short of shared objects and `constants`. */
export function reachable(roots: readonly object[], constants?: ReadonlySet<object>): Set<object> {
  const found = new Set<object>(roots);
  for (const item of found) {
    for (const child of childrenOf(item)) {
      if (typeof child === 'object' && child !== null && !constants?.has(child) && !(SHARED in child))
        found.add(child);
    }
  }
  return found;
}

function rewinderFor(item: object): Rewind {
  if (ArrayBuffer.isView(item)) {
    const bytes = new Uint8Array(item.buffer, item.byteOffset, item.byteLength);
    const saved = bytes.slice();
    return () => bytes.set(saved);
  }
  if (Array.isArray(item)) {
    const saved: unknown[] = item.slice();
    return () => {
      if (item.length > saved.length) item.length = saved.length;
      for (let at = 0; at < saved.length; at++) item[at] = saved[at];
    };
  }
  if (item instanceof Map || item instanceof Set) {
    const saved = [...item.entries()];
    return () => {
      item.clear();
      for (const [key, value] of saved) void (item instanceof Map ? item.set(key, value) : item.add(key));
    };
  }
  const saved = { ...item };
  return () => Object.assign(item, saved);
}

/**
 * Remembers the state of a simulation. It is put back in place, so the work waiting in a clock still refers to
 * the right objects. State must live in fields that exist from the start: a closure's own variables are not seen.
 *
 * @example
 * const rewind = checkpoint([clock, queue]);
 * clock.runUntil(100);
 * rewind();
 */
export function checkpoint(roots: readonly object[], constants?: ReadonlySet<object>): Rewind {
  const rewinders = [...reachable(roots, constants)].map(rewinderFor);
  return () => {
    for (const rewind of rewinders) rewind();
  };
}
