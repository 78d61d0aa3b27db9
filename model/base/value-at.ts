/** Undefined where the path leads nowhere. */
export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, step) => (holder as Record<string, unknown> | undefined)?.[step], data);
}
