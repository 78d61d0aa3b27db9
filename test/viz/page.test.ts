import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { DATA_ELEMENT_ID, pageHtml } from '../../viz/base/page.js';
import { smallYard } from './yards.js';

test('markup in the data or the script stays what it was', () => {
  const text = '</ScRiPt><!--<script><img src=x>';
  const scenario = smallYard({ name: text });
  const { document } = parseHTML(pageHtml({ script: `return ${JSON.stringify(text)}`, scenario, seed: 7 }));
  const [data, code, ...others] = document.querySelectorAll('script, img');
  expect(others).toEqual([]);
  expect(data.id).toBe(DATA_ELEMENT_ID);
  expect(JSON.parse(data.textContent)).toEqual({ scenario, seed: 7 });
  expect(new Function(code.textContent)()).toBe(text);
});
