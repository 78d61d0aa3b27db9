import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

const ON_PATH = [
  // Chromium without its window, which opens a page with less work.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Each of `names` in each of `folders`, of which some may be unset. */
const within = (folders, names, { join }) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

function usualPlaces(platform, env) {
  if (platform === 'win32')
    return within([env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA], ON_WINDOWS, win32);
  const onPath = within((env.PATH ?? '').split(':'), ON_PATH, posix);
  if (platform !== 'darwin') return onPath;
  const apps = ON_MACOS.map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
  return [...within(['/', env.HOME], apps, posix), ...onPath];
}

/** The path of an installed Chrome, Chromium or Edge, if there is one. A named browser must exist. */
export function findBrowser({ platform, env } = process, exists = existsSync) {
  const named = env.HUMPYARD_TEST_BROWSER;
  if (!named) return usualPlaces(platform, env).find((path) => exists(path));
  if (!exists(named)) throw new Error(`HUMPYARD_TEST_BROWSER names ${named}, but there is no such file.`);
  return named;
}
