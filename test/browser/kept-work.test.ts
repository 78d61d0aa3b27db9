import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import { smallYard } from '../viz/yards.js';
import { reload } from './own-yard-steps.js';
import { appPages, eventually } from './pages.js';

const { openExported: open } = appPages();
const FILES = { ...SMALL_YARD, 'other.yaml': JSON.stringify(smallYard({ name: 'Other' })) };

async function withSeed(space, seed) {
  const app = await open(space, 'yard');
  await app.tab('scenario');
  await app.page.getByLabel('Seed').fill(seed);
  await app.press('Apply');
  await app.page.locator('[data-keeping=kept]').waitFor();
  return app;
}

/** Changes every kept session in the page's database, and gives their versions. */
const alterKept = (page, changes) =>
  page.evaluate(
    (changes) =>
      new Promise((resolve) => {
        indexedDB.open('humpyard').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('work', 'readwrite');
          const versions = [];
          transaction.objectStore('work').openCursor().onsuccess = ({ target: { result: cursor } }) => {
            if (cursor?.value.session) {
              versions.push(cursor.value.version);
              cursor.update({ ...cursor.value, ...changes });
            }
            cursor?.continue();
          };
          transaction.oncomplete = () => resolve(versions.sort());
        };
      }),
    changes,
  );

test('a plan, its title, the news and the open tab come back in either language, until they are cleared', async () => {
  const { page, tab, press, text } = await open(workspace(FILES), 'yard');
  const figures = () => page.getByLabel('Whole run').innerText();
  const first = await figures();
  await tab('change');
  await page.getByLabel('Delay a train').check();
  await page.getByLabel('Late by, minutes').fill('290');
  await page.keyboard.press('Enter');
  await eventually(() => text('.played')).toBe('The plan after a change');
  const [changed, news] = [await figures(), await text('.news')];
  expect(changed).not.toBe(first);

  await reload(page);
  expect(await text('.kept-notice')).toContain('Your work is restored');
  expect([await figures(), await text('.news')]).toEqual([changed, news]);
  await press('Українська');
  expect(await text('.news')).toMatch(/Поїзд .* 290 хв/);
  await press('English');
  expect(await text('.played')).toBe('The plan after a change');

  await tab('scenario');
  await press('Clear my work…');
  await press('Yes, delete');
  await page.locator('[data-keeping=untouched]').waitFor();
  await reload(page);
  expect([await figures(), await text('.played')]).toEqual([first, 'Traditional dispatcher']);
  expect(await alterKept(page, {})).toEqual([]);
});

test('work is offered, and not shown, in place of other data; and another file knows nothing of it', async () => {
  const space = workspace(FILES);
  const { page, press, text, tab } = await withSeed(space, '8');
  const [url, name] = [page.url(), await text('h1')];
  copyFileSync(space.path('page/index.html'), space.path('page/copy.html'));
  page.removeAllListeners('request');
  await page.goto(url.replace('index.html', 'copy.html'));
  await tab('scenario');
  expect(await page.getByLabel('Seed').inputValue()).toBe('1');
  expect(await page.locator('.kept-notice').count()).toBe(0);

  await space.run('view other.yaml --out page');
  await page.goto(url);
  expect(await text('.kept-notice')).toContain(`Work that began from other data is kept here: ${name}`);
  expect(await text('h1')).toBe('Other');
  await press('Go on with it');
  await eventually(() => text('h1')).toBe(name);
});

test.each([
  [{ version: 2 }, 'is from a newer release', [1, 2]],
  [{ session: { scenario: {} } }, 'could not be opened', [1, 1]],
])('kept work with %j is told of, and outlives new work', async (changes, words, versions) => {
  const { page, press, text } = await withSeed(workspace(FILES), '8');
  await alterKept(page, changes);
  await reload(page);
  expect(await text('.kept-notice')).toContain(words);
  expect(await page.getByLabel('Seed').inputValue()).toBe('1');
  await page.getByLabel('Seed').fill('9');
  await press('Apply');
  await page.locator('[data-keeping=kept]').waitFor();
  expect(await alterKept(page, {})).toEqual(versions);
});

test('a browser that refuses its database is named, and the page works', async () => {
  const { page, text, tab } = await open(workspace(FILES), 'yard');
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await reload(page);
  expect(await text('.kept-notice')).toContain('refuses to keep your work');
  await tab('scenario');
  expect(await text('.kept')).toContain('a reload will lose it');
});

test('opening another yard leaves the first among the kept work, and the two change places', async () => {
  const space = workspace(FILES);
  const { page, press, text } = await withSeed(space, '8');
  await page.locator('.drop input').first().setInputFiles(space.path('other.yaml'));
  await eventually(() => text('.kept')).toContain('Small, ');
  await press('Go on with it');
  await eventually(() => text('.kept')).toContain('Other, ');
  await reload(page);
  expect([await text('h1'), await page.getByLabel('Seed').inputValue()]).toEqual(['Small', '8']);
  expect(await alterKept(page, {})).toEqual([1, 1]);
});
