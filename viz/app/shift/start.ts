import { drawerTab } from '../store/view.js';
import { inputFile } from '../work/opening.js';
import { followInPage } from './in-page.js';
import { followServer } from './served.js';
import { isFollowing, report } from './state.js';

export function reportFiles(files: Iterable<File>): void {
  for (const file of files) void inputFile(file).then((read) => report({ file: read }));
}

/** Files that are dropped during a shift are its news, and open no other yard. */
function takeDropped(event: DragEvent): void {
  if (!event.dataTransfer?.files.length || !(isFollowing.peek() || drawerTab.peek() === 'shift')) return;
  event.preventDefault();
  drawerTab.value = 'shift';
  reportFiles(event.dataTransfer.files);
}

/** Call it once a session is open, and before any other listener for drops. */
export function startShift(isServed: boolean): void {
  if (isServed) {
    drawerTab.value = 'shift';
    followServer();
  } else followInPage();
  addEventListener('drop', takeDropped);
}
