import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { reportHtml } from '../../../viz/papers/report/report.js';
import { runOf, smallYard } from '../yards.js';

const { model, result, events } = runOf(smallYard({ name: '<img src=x>' }));
const pageOf = (input) => parseHTML(reportHtml({ model, result, events, ...input })).document;
const rowsOf = (page) =>
  [...page.querySelectorAll('tr')].map((row) => [...row.children].map((cell) => cell.textContent));

test('a run that holds: verdict, cost and departures as worked by hand', () => {
  const page = pageOf({});
  expect(page.querySelector('.verdict').textContent).toContain('holds');
  // 4 wagons for 69 minutes at 40 an hour.
  expect(rowsOf(page)).toContainEqual(['Wagon-hours in the yard', '184', '100\u00a0%']);
  expect(rowsOf(page).at(-1)).toEqual(['02:09', result.wagons[0].outbound, 'D1', 'A, B', '4', '1']);
  expect(rowsOf(page)).toContainEqual(['Departure tracks', '1', '0.6 h', '4.0 h', '15\u00a0%']);
  expect(
    rowsOf(page)
      .find(([name]) => name === 'w1')
      .at(-1),
  ).toBe('100\u00a0%');
  expect(page.querySelector('.sheet').textContent).toContain(
    '01:30–01:34 Humping, train 1, 4 wagons, dangerous goods',
  );
  expect(page.body.textContent).not.toContain('Traditional');
});

test("violations come first, and users' text stays text", () => {
  const violations = [
    { rule: 'gridlock', atMin: 1500, message: '<script>x</script>', mend: 'Free a track.' },
  ];
  const page = pageOf({ result: { ...result, violations } });
  expect(page.querySelector('.verdict').textContent).toBe('The plan does not hold: 1 violation.');
  expect(rowsOf(page)[1]).toEqual(['1', 'day 2 01:00', 'Gridlock', '<script>x</script>', 'Free a track.']);
  expect(page.querySelector('h1').textContent).toBe('<img src=x>');
  expect(page.querySelector('img, script')).toBeNull();
});

test('a search adds the comparison and the front, in the same bytes each time', () => {
  const baseline = { ...result.figures, cost: 230 };
  const front = [result.figures, { ...result.figures, cost: 200, riskExposure: 1 }];
  const [ideal, nadir] = [front[0], front[1]];
  const planning = {
    baseline,
    front,
    landmarks: { chosen: 0, cheapest: 0, safest: 1, ideal, nadir },
    finalists: [],
  };
  const page = pageOf({ planning });
  expect(rowsOf(page)).toContainEqual(['Cost, UAH', '230', '184', '−20.0\u00a0%']);
  // Two plans, and a mark on each as the cheapest or the safest.
  expect(page.querySelector('svg').querySelectorAll('circle').length).toBe(4);
  expect(reportHtml({ model, result, events, planning })).toBe(
    reportHtml({ model, result, events, planning }),
  );
});

test('a yard with no traffic has a report too', () => {
  const html = reportHtml(runOf(smallYard({ trains: [], wagons: [], services: [] })));
  expect(html).toContain('No train left the yard.');
  expect(html).not.toContain('NaN');
});
