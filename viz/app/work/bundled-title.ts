import { language } from '../../../model/base/language/language.js';
import { yardTitle } from '../../text/yard-title.js';
import { bundledFiles } from './bundled.js';

let yardNames: Map<string, string | undefined> | undefined;

/** For one of `BUNDLED_NAMES`. In English that name is the title, as on the command line. */
export function bundledTitle(bundled: string): string {
  if (language() === 'en') return bundled;
  yardNames ??= new Map(
    bundledFiles().map(({ name, bytes }) => [
      name,
      /^name: (.+)$/m.exec(new TextDecoder().decode(bytes))?.[1],
    ]),
  );
  const name = yardNames.get(`${bundled}.yaml`) ?? yardNames.get(`${bundled}/scenario.yaml`);
  return name ? yardTitle({ name }) : bundled;
}
