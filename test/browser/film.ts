import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { WORK_KINDS } from '../../sim/yard/state/operations.js';
import { worksOf } from '../support/events.js';

/** Ten seconds, at 40 times the yard's pace. */
const FILM = { frames: 200, frameMs: 50, stepS: 2, leadS: 20 };
export const FILM_SCREEN = { width: 1100, height: 620 };

/** Nobody can press a picture's buttons, so the yard gets their room. */
const NO_CONTROLS = `header button, .tabs, .yard-tools, .time-bar { display: none !important; }
  header h1 { max-width: none !important; }`;

/** The start of the humping during which the most other trains are moved. */
function liveliestS(events) {
  const lengthS = FILM.frames * FILM.stepS;
  const moves = events.flatMap(({ type, work, atS }) =>
    type === 'began' && WORK_KINDS[work.kind] === 'shunting' ? { atS, dueS: work.dueS } : [],
  );
  const movesFrom = (fromS) => moves.filter(({ atS, dueS }) => atS < fromS + lengthS && dueS > fromS).length;
  const starts = worksOf(events, 'humping').map(({ atS }) => atS - FILM.leadS);
  return starts.sort((a, b) => movesFrom(b) - movesFrom(a))[0];
}

/** An animated WebP. Each frame is a paused page, so a slow machine gives the same film. `folder` takes the frames. */
export async function film(page, events, folder, path) {
  await page.addStyleTag({ content: NO_CONTROLS });
  const startS = liveliestS(events);
  const frames = Array.from({ length: FILM.frames }, (_, at) => join(folder, `frame-${at}.png`));
  for (const [at, frame] of frames.entries()) {
    await page.locator('.timeline input').evaluate(
      async (slider, atS) => {
        slider.value = atS;
        slider.dispatchEvent(new Event('input'));
        // The canvas is drawn at the next frame of the screen.
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
      },
      startS + at * FILM.stepS,
    );
    await page.screenshot({ path: frame });
  }
  // Without loss, what stands still takes no room after the first frame, and what moves leaves no smear.
  execFileSync('img2webp', ['-kmax', '0', '-lossless', '-d', String(FILM.frameMs), ...frames, '-o', path]);
}
