import { readFile } from 'node:fs/promises';
import { t } from '../../model/base/language/language.js';
import { pageHtml, type PageContent } from '../../viz/base/page.js';
import { packagePath } from '../files/package.js';
import { explainFor } from '../files/system-error.js';

/** The live yard as one self-contained page. */
export async function yardPage(content: PageContent): Promise<string> {
  const path = packagePath('dist', 'app.js');
  const script = await readFile(path, 'utf8').catch(explainFor(t`${path} (made by "npm run build")`));
  return pageHtml({ script, ...content });
}
