import { Calendar } from '../../../model/base/time.js';
import { RiskLookup } from '../../../model/risk/lookup.js';
import { Profile } from '../../../model/rolling/profile.js';
import { Route } from '../../../model/rolling/routes.js';
import { Rules } from '../../../model/rules/rules.js';

/** Those that a model and its events hold. */
const PROTOTYPES: readonly object[] = [Calendar, Profile, RiskLookup, Route, Rules].map(
  ({ prototype }) => prototype,
);

/** A message between threads keeps which object is which, but not their classes. So these go with it. */
interface WithClasses<Content> {
  readonly content: Content;
  /** For each of the prototypes. */
  readonly instances: readonly (readonly object[])[];
}

function partsOf(value: object): Iterable<unknown> {
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (Array.isArray(value) || value instanceof Set) return value;
  return ArrayBuffer.isView(value) ? [] : Object.values(value);
}

export function withClasses<Content extends object>(content: Content): WithClasses<Content> {
  const instances = PROTOTYPES.map((): object[] => []);
  const found = new Set<object>([content]);
  for (const value of found) {
    instances[PROTOTYPES.indexOf(Object.getPrototypeOf(value))]?.push(value);
    for (const part of partsOf(value)) if (typeof part === 'object' && part !== null) found.add(part);
  }
  return { content, instances };
}

export function restoreClasses<Content>({ content, instances }: WithClasses<Content>): Content {
  PROTOTYPES.forEach((prototype, at) => {
    for (const instance of instances[at]) Object.setPrototypeOf(instance, prototype);
  });
  return content;
}
