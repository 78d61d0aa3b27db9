import { language, t } from '../../base/language/language.js';
import { deleteStrays, FAULTS, refuse } from './faults.js';
import { checkSpan, SheetDraft } from './sheet-draft.js';
import type { Sheet } from './sheet.js';

/** A larger span must be one part in a hundred filled, or a few bytes of file could take 400 MB to hold. */
const MOST_CELLS_IF_SPARSE = 10_000_000;
const MOST_CELLS_PER_TEXT = 100;

/** The sheets of one workbook, which share the limit on cells. */
export class SheetCollector {
  readonly #drafts: SheetDraft[] = [];

  add(name: string): SheetDraft {
    const draft = new SheetDraft(name);
    this.#drafts.push(draft);
    return draft;
  }

  /** The sheet that was added last. A cell that comes before any is a sign of damage. */
  get current(): SheetDraft {
    return this.#drafts.at(-1) ?? refuse(FAULTS.damaged);
  }

  finish(): Sheet[] {
    const span = this.#drafts.reduce((sum, { height, width }) => sum + height * width, 0);
    const texts = this.#drafts.reduce((sum, { textCount }) => sum + textCount, 0);
    checkSpan(span);
    if (span > Math.max(MOST_CELLS_IF_SPARSE, texts * MOST_CELLS_PER_TEXT))
      refuse(
        t`spans ${span.toLocaleString(language())} cells, nearly all empty or repeated; ${deleteStrays()}`,
      );
    return this.#drafts.map((draft) => draft.finish());
  }
}
