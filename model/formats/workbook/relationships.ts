import { FAULTS, refuse } from './faults.js';
import { xmlText } from './xlsx-parts.js';
import { walkXml } from './xml.js';
import { partKey, type Parts } from './zip.js';

/** A link from one part of an Office file to another. */
export interface Relationship {
  readonly id: string;
  /** The last word of the type, which the strict and the usual form of the format share. */
  readonly kind: string;
  readonly path: string;
}

function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of partKey(/^[/\\]/.test(target) ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export function partAt(parts: Parts, path: string): Uint8Array {
  return parts.get(path) ?? refuse(FAULTS.damaged);
}

/** The links from a part, or with `''` from the file as a whole. */
export function relationshipsOf(parts: Parts, path: string): Relationship[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const found: Relationship[] = [];
  walkXml(xmlText(partAt(parts, `${folder}_rels/${path.slice(folder.length)}.rels`)), {
    open(tag, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (tag === 'Relationship')
        found.push({ id, kind: type.slice(type.lastIndexOf('/') + 1), path: resolved(folder, target) });
    },
  });
  return found;
}
