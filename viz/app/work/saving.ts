import type { Validation } from '../../../sim/studies/validation/results.js';
import { dataOf, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import type { Document } from '../worker/documents.js';
import { planningForReport } from './planning.js';
import { Task } from './task.js';

/** The browser needs the address until it has read the file. */
const KEPT_MS = 60_000;

export const saving = new Task<never, void>();

export function download(name: string, bytes: BlobPart): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

export function save(name: string, content: Document): void {
  void saving.start(async () => download(name, (await inBackground('write', content)) as BlobPart));
}

const PRINTED_ID = 'printed';

/** Opens the browser's print dialog. The paper stays in its unseen frame until the next one, since no event tells for sure when the dialog is done with it. */
export function print(content: Document): void {
  void saving.start(async (_, cancelled) => {
    const srcdoc = String(await inBackground('write', content, undefined, cancelled));
    document.getElementById(PRINTED_ID)?.remove();
    const frame = Object.assign(document.createElement('iframe'), {
      id: PRINTED_ID,
      srcdoc,
      tabIndex: -1,
      ariaHidden: 'true',
    });
    frame.onload = () => {
      frame.contentWindow?.print();
      frame.dataset.printed = frame.contentDocument?.body.dataset.paper;
    };
    document.body.append(frame);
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
