import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import type { PageData } from '../../base/page.js';
import { simulation } from './simulation.js';
import type { Document } from './documents.js';
import { packed } from './parcel.js';
import { plan } from './plan.js';
import type { Request } from './reading.js';
import { study, validate } from './trials.js';

/**
 * What a worker can do. A job takes one plain value, a function that reports progress, and helpers. It gives a
 * plain value. Readers and charts are slow to load, so they wait until they are needed.
 */
export const JOBS = {
  simulate: (data: PageData) => packed(simulation(data)),
  traditional: ({ scenario, seed, hump }: PageData) => {
    const { figures, violations } = runYard(compile(scenario), { seed, hump });
    return { figures, violations };
  },
  read: async (request: Request) => (await import('./reading.js')).readFiles(request),
  write: async (document: Document) => (await import('./documents.js')).contentOf(document),
  plan,
  validate,
  study,
};
