import { workerData } from 'piscina';
import { setLanguage } from '../../model/base/language/language.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { JOBS } from './jobs.js';

const { job, scenario, setting, language } = workerData;
setLanguage(language);
const work: (item: never) => unknown = JOBS[job as keyof typeof JOBS](compile(scenario), setting);

export default function workBatch(items: never[]): unknown[] {
  return items.map((item) => work(item));
}
