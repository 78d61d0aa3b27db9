import type { Language } from '../../model/base/language/language.js';
import type { Plan } from '../../model/plan/schema.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { HumpMode } from '../../sim/day/run.js';
import type { Braking } from '../../sim/hump/control/given-braking.js';

/** What the page simulates. */
export interface PageData {
  readonly scenario: Scenario;
  readonly plan?: Plan;
  readonly seed: number;
  readonly hump: HumpMode;
  /** A trainee's work at the retarders. */
  readonly braking?: Braking;
}

export interface PageContent extends PageData {
  /** Default: the browser's. */
  readonly language?: Language;
  /** The page is served by `follow`, which holds its state. */
  readonly following?: boolean;
}

export const DATA_ELEMENT_ID = 'yard-data';

const NO_NETWORK =
  "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:; style-src 'unsafe-inline'; img-src data: blob:";

/** The live yard as one file, which needs no network and opens from a disk. */
export function pageHtml({ script, ...content }: PageContent & { readonly script: string }): string {
  // These are the sequences that could end a script element early, or keep it from ending.
  const code = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  const data = JSON.stringify(content).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="${content.language ?? 'en'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}${content.following ? "; connect-src 'self'" : ''}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>humpyard</title>
</head>
<body>
<noscript>The live yard needs JavaScript.</noscript>
<script type="application/json" id="${DATA_ELEMENT_ID}">${data}</script>
<script>${code}</script>
</body>
</html>
`;
}
