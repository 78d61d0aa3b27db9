import type { JSX } from 'preact';
import type { Retarder } from '../../../model/rolling/retarders.js';
import type { Sheet } from '../../../sim/hump/control/sheet.js';
import type { Cut } from '../../../sim/hump/cut.js';
import { bandText, settingOn } from '../../text/braking-sheet.js';

export const STEP_STYLE =
  '.step { display: inline-block; width: 1.3em; line-height: 1.25; border: 1px solid; border-radius: 3px; font-size: 1.1em; text-align: center; }';

/** Nothing where the cut does not pass that brake, and a dash where it is left released. */
export function BrakeSetting({
  sheet,
  cut,
  retarder,
}: {
  sheet: Sheet;
  cut: Cut;
  retarder: Retarder;
}): JSX.Element | null {
  const setting = settingOn(sheet, cut, retarder);
  if (!setting) return null;
  if (setting.step === 0) return <>–</>;
  return (
    <>
      <b class="step">{setting.step}</b> <span class="band">{bandText(setting)}</span>
    </>
  );
}
