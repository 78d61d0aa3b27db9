import type { Validation } from '../../../sim/studies/validation/results.js';
import { dataOf, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import type { Document } from '../worker/documents.js';
import { planningForReport } from './planning.js';
import { Task } from './task.js';

/** The browser needs the address until it has read the file. */
const KEPT_MS = 60_000;

export const saving = new Task<never, void>();

export function save(name: string, content: Document): void {
  void saving.start(async () => {
    const bytes = (await inBackground('write', content)) as BlobPart;
    const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  });
}

export function saveReport(validation: Validation | undefined): void {
  save('report.html', {
    kind: 'report',
    data: dataOf(session.peek()),
    planning: planningForReport(),
    validation,
  });
}
