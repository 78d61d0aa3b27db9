import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { RetarderExercise } from '../../sim/training/retarder-exercise.js';
import { ShiftExercise } from '../../sim/training/shift-exercise.js';
import { lessonText, sourceOf, yardOf } from '../sim/training/lessons.js';
import { smallScenario } from '../support/small-yard.js';
import { appPages, eventually } from './pages.js';
import { decide } from './training-steps.js';

const { openPaused } = appPages();

async function openTraining() {
  const app = await openPaused(smallScenario({ name: 'My yard', trains: [['1', '01:00', 'AB']] }));
  await app.openTab('training');
  const panel = app.page.locator('.training');
  return {
    ...app,
    panel,
    press: (name) => panel.getByRole('button', { name }).first().click(),
    says: (text) => eventually(() => panel.innerText()).toMatch(text),
    restsAt: (atS) => eventually(async () => Number(await app.slider.inputValue())).toBe(atS),
  };
}

describe('the training tab', () => {
  it('goes through a lesson in both languages, and gives the yard back', async () => {
    const { page, press, says, restsAt } = await openTraining();
    await press('Why humping order matters');
    await says('its slot is at 09:20');
    await press('Next step');
    await says('only at 08:53');

    await press('Next step');
    await press('Next step');
    await press('Later by one humping');
    await says(
      /The right answer is: No later at all\.\s+They are humped later, but a train leaves in its slot/,
    );
    await press('Next step');
    await restsAt(82 * 60);
    await page.click('#language');
    await says('відправляється о 09:20');
    await press('Далі');
    await press('Далі');
    await says(/заощаджує 9\s120\sгрн/);
    await press('Завершити урок');
    await says('Вправи');
    expect(await page.locator('h1').innerText()).toBe('My yard');
  });

  it("opens an instructor's file, says what is wrong with it, and keeps its text as text", async () => {
    const { panel, says } = await openTraining();
    const give = (text) =>
      panel
        .locator('[type=file]')
        .setInputFiles({ name: 'my.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
    const text = lessonText('4-humping-order');
    await give(text.replace('saving > 0', 'saving < 0'));
    await says(/my\.yaml, line \d+.*"saving < 0" is not true/);
    const step = '  - { caption: <i>Watch track 11 and the three trains</i>, pause: no }';
    // The step goes on by itself, so it might be over between two looks.
    const captions = await panel.evaluateHandle((element) => {
      const seen = [];
      const note = () => seen.push(element.querySelector('.telling')?.textContent);
      new MutationObserver(note).observe(element, { childList: true, subtree: true });
      return seen;
    });
    await give(text.replace('steps:', `steps:\n${step}`));
    await says('Step 2 of 8');
    expect(await captions.jsonValue()).toContain('<i>Watch track 11 and the three trains</i>');
  });

  it('rolls the cuts as they were braked, and scores them as the library does', async () => {
    const { page, panel, press, says } = await openTraining();
    const exercise = new RetarderExercise(yardOf('6-retarders'), 3);
    const attempt = exercise.attempt(exercise.train.job.cuts.map(({ index }) => [20, 16, index ? 8 : 15]));
    await press('Work the retarders');
    await panel.getByLabel('Cut 1, position III').fill('15');
    await page.keyboard.press('Enter');
    await press('Go to the debrief');
    await says(`Score: ${attempt.score} of 100`);
    await says(/Cut 1 coupled hard.*you ordered 15\.0 km\/h/);
    await eventually(() => page.locator('.time-notes').innerText()).toContain(
      `Incidents: ${attempt.descent.incidents.length}`,
    );
    await press('Try again');
    expect(await panel.getByLabel('Cut 1, position III').inputValue()).toBe('15');
  });

  it('takes the speeds that its debrief advises, and gives them full marks', async () => {
    const { panel, press, says } = await openTraining();
    const advised = new RetarderExercise(yardOf('6-retarders'), 3).optimiser.speedsKmh.flat();
    expect(advised.some((kmh) => kmh % 0.5 !== 0)).toBe(true);
    await press('Work the retarders');
    for (const [at, kmh] of advised.entries()) await panel.locator('td input').nth(at).fill(String(kmh));
    await press('Hump the train');
    await press('Go to the debrief');
    await says('Score: 100 of 100');
  });

  it('scores a shift, says which choice lost what, and lets it be retaken', async () => {
    const { page, panel, press, says, slider } = await openTraining();
    const exercise = new ShiftExercise(yardOf('7-shift'));
    await press('Dispatch a shift');
    await says('Decision 1, at 08:00');
    expect(await page.locator('[data-tab]').allInnerTexts()).toEqual(['Training', 'Hump profile']);
    expect(await page.locator('body').innerText()).not.toMatch(/Cost|UAH|Save|Papers/);
    // The damage at 12:10 is not yet on the time bar.
    await eventually(() => slider.getAttribute('max')).toBe('300');

    await decide(panel, exercise, exercise.traditional);
    await says('Score: 50 of 100');
    await says('38 wagons of block A could have left at 09:15');
    await press('Retake');
    await decide(panel, exercise, exercise.optimiser);
    await says('Score: 100 of 100');
    await press('Leave');
    await page.getByLabel('Whole run').waitFor();
    await page.locator('[data-tab=plan]').waitFor();
  });

  it.each(['en', 'uk'])(
    'keeps the card off the yard, and in sight, at every step of every lesson in %s',
    async (language) => {
      const { page, panel, says } = await openTraining();
      if (language === 'uk') await page.click('#language');
      const lessons = readdirSync('scenarios/lessons')
        .map((name) => sourceOf(lessonText(name.replace('.yaml', ''))).data)
        .filter(({ exercise }) => !exercise);
      let cards = 0;
      for (const { title, steps } of lessons) {
        await panel.getByRole('button', { name: title[language] }).click();
        for (const [at, { select }] of steps.entries()) {
          await says(new RegExp(`(Step|Крок) ${at + 1} `));
          await eventually(() => page.locator('.chosen-card').count()).toBe(select ? 1 : 0);
          const yard = await page.locator('main.yard').boundingBox();
          for (const card of await page.locator('.card:visible').all()) {
            const { x, y } = await card.boundingBox();
            expect(x).toBeGreaterThanOrEqual(yard.x + yard.width);
            expect(y).toBeLessThan(yard.y + yard.height - 200);
            cards++;
          }
          await panel.locator('.actions .primary').click();
        }
      }
      expect(cards).toBe(lessons.flatMap(({ steps }) => steps).filter(({ select }) => select).length);
    },
  );
});
