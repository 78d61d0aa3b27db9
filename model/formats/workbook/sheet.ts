/** Counted from 0, both ends included, and clipped to the rows and columns that hold data. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** From A1 to the last row and column with text, all equally long. Empty and covered cells are `''`. */
  readonly rows: readonly (readonly string[])[];
  readonly merges: readonly Merge[];
  /** Counted from 0. Rows that a filter leaves out are among them. */
  readonly hiddenRows: readonly number[];
}
