import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { formatNumber } from '../../viz/text/format.js';
import { pageHtml } from '../../viz/base/page.js';
import { workspace } from '../cli/harness.js';
import { launchChromium, PATIENT, watchedPage } from './chromium.js';

// A test is many steps, each of which may be slow.
vi.setConfig({ testTimeout: 4 * PATIENT.timeout });

export const eventually = (read) => expect.poll(read, PATIENT);

/** Keeps a browser for a test file, and opens the app in it from the disk. Any console error fails the test. */
export function appPages() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium({ webgl: false });
  });
  afterAll(() => browser?.close());

  async function open(file, { cores = 2, locale = 'en-GB' } = {}) {
    const url = pathToFileURL(file).href;
    const { page, problems } = await watchedPage(browser, url, {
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
