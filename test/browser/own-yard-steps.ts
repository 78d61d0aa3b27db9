// What a dispatcher does on the page, as steps for any test.

/** Reloads once the work has been written, and waits until the page is up again. */
export async function reload(page) {
  await page.locator('header:not([data-keeping=writing])').waitFor();
  await page.reload();
  await page.locator('.timeline input').waitFor();
}
