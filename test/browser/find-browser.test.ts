import { expect, test } from 'vitest';
import { findBrowser } from './find-browser.js';

const ENVIRONMENTS = {
  linux: { PATH: '/usr/local/bin:/usr/bin' },
  darwin: { PATH: '/opt/homebrew/bin', HOME: '/Users/olha' },
  win32: {
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
    LOCALAPPDATA: 'C:\\Users\\olha\\AppData\\Local',
  },
};

const search = (platform, files, more = {}) =>
  findBrowser({ platform, env: { ...ENVIRONMENTS[platform], ...more } }, (path) => files.includes(path));

test.each([
  ['linux', '/usr/bin/chromium'],
  ['linux', '/usr/local/bin/google-chrome'],
  ['linux', '/usr/bin/microsoft-edge'],
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/Users/olha/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
  ['darwin', '/opt/homebrew/bin/chromium'],
  ['win32', 'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', 'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'],
  ['win32', 'C:\\Users\\olha\\AppData\\Local\\Chromium\\Application\\chrome.exe'],
])('on %s it finds %s', (platform, path) => {
  expect(search(platform, [path])).toBe(path);
});

test.each(Object.keys(ENVIRONMENTS))('on %s there may be no browser, and no settings', (platform) => {
  expect(search(platform, [])).toBeUndefined();
  expect(findBrowser({ platform, env: {} }, () => false)).toBeUndefined();
});

test('a named browser comes first, and no other stands in for it', () => {
  const named = { HUMPYARD_TEST_BROWSER: '/opt/mine' };
  expect(search('linux', ['/usr/bin/chromium', '/opt/mine'], named)).toBe('/opt/mine');
  expect(() => search('linux', ['/usr/bin/chromium'], named)).toThrow('/opt/mine, but there is no such file');
});
