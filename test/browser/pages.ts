import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { formatNumber } from '../../viz/text/format.js';
import { pageHtml } from '../../viz/base/page.js';
import { workspace } from '../cli/harness.js';
import { BROWSER, launchChromium, NO_BROWSER, PATIENT, watchedPage } from './chromium.js';

if (!BROWSER) process.stderr.write(`Skipped the browser tests: ${NO_BROWSER}.\n`);

// The last list of features counts, so it repeats those of Playwright's that matter here.
const UNUSED_FEATURES = [
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
  // Chrome loads these for the address bar of each window, even of one that is never shown.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];
const LESS_WORK = [
  // An emulated graphics card is slow, so only the canvas should use it.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  `--disable-features=${UNUSED_FEATURES}`,
];

export const eventually = (read) => expect.poll(read, PATIENT);

/** Keeps a browser for a test file, and gives a function that returns it. With none installed, skips the file. */
export function browserOfFile({ webgl }) {
  // A test is many steps, each of which may be slow.
  vi.setConfig({ testTimeout: 4 * PATIENT.timeout });
  beforeEach(({ skip }) => skip(!BROWSER, NO_BROWSER));
  let launched;
  afterAll(async () => (await launched)?.close());
  return () => (launched ??= launchChromium({ webgl, more: LESS_WORK }));
}

/** Opens the app from the disk. Any console error fails the test. */
export function appPages() {
  const browser = browserOfFile({ webgl: false });

  async function open(file, { cores = 2, locale = 'en-GB' } = {}) {
    const url = pathToFileURL(file).href;
    const { page, problems } = await watchedPage(await browser(), url, {
      locale,
      reducedMotion: 'reduce',
      offline: true,
    });
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
      cores,
    );
    await page.goto(url);
    // Keys and dropped files are not heard before this.
    await page.locator('.timeline input').waitFor();
    return page;
  }

  /** The built app on a scenario that is given as data. */
  async function openPaused(scenario, hump = 'norms') {
    const script = readFileSync('dist/app.js', 'utf8');
    const { path } = workspace({ 'index.html': pageHtml({ script, scenario, seed: 1, hump }) });
    const page = await open(path('index.html'));
    const slider = page.locator('.timeline input');
    return {
      page,
      slider,
      button: (name) => page.getByRole('button', { name, exact: true }).last(),
      async openTab(id) {
        if (!(await page.locator(`#panel-${id}`).isVisible())) await page.click(`[data-tab=${id}]`);
      },
    };
  }

  /** The page that `view` exports for these words. */
  async function openExported({ run, path }, words, options) {
    expect(await run(`view ${words} --out page`)).toMatchObject({ status: 0 });
    const page = await open(path('page/index.html'), options);
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const text = (selector) => page.locator(selector).innerText();
    return {
      page,
      press,
      text,
      tab: (id) => page.click(`[data-tab=${id}]`),
      expectFigures: ({ cost, riskExposure, meanDwellHours }) =>
        eventually(() => page.getByLabel('Whole run').locator('dd').allInnerTexts()).toEqual([
          formatNumber(cost),
          formatNumber(riskExposure),
          formatNumber(meanDwellHours, 2),
        ]),
      /** Puts the file in the workspace, under the name that the page gave it. */
      async download(label) {
        const [file] = await Promise.all([page.waitForEvent('download'), press(label)]);
        await file.saveAs(path(file.suggestedFilename()));
        return readFileSync(path(file.suggestedFilename()));
      },
    };
  }

  return { openPaused, openExported };
}
