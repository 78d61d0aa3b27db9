import { chromium } from 'playwright-core';
import { findBrowser } from './find-browser.js';

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const NO_BACKGROUND_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Only a test that fails waits this long, so it can allow for a very slow machine. */
export const PATIENT = { timeout: 90_000 };

export const BROWSER = findBrowser();
export const NO_BROWSER = 'no Chrome, Chromium or Edge was found; HUMPYARD_TEST_BROWSER can name one';

export function launchChromium({ webgl = true, more = [] } = {}) {
  if (!BROWSER) throw new Error(NO_BROWSER);
  return chromium.launch({
    executablePath: BROWSER,
    args: [...NO_BACKGROUND_NETWORK, ...(webgl ? SOFTWARE_WEBGL : ['--disable-3d-apis']), ...more],
  });
}

/** An empty page on a 1366×768 screen. `problems` gathers errors and any request for another file than `url`. */
export async function watchedPage(browser, url, options) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  page.setDefaultTimeout(PATIENT.timeout);
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  // A blob is the page's own worker.
  const isOwn = (address) => address === url || address.startsWith('blob:');
  page.on('request', (request) => isOwn(request.url()) || problems.push(`asked for ${request.url()}`));
  return { page, problems };
}

export async function openYard(browser, url, options = {}) {
  const { page, problems } = await watchedPage(browser, url, options);
  await page.goto(url);
  await page.getByText('Sorting park').waitFor();
  const seek = (atS) => page.getByLabel('Time', { exact: true }).fill(String(atS));
  return { page, problems, seek };
}
