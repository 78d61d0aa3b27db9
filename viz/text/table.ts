/** The first column is text, and the others are figures. */
export interface StudyTable {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The place of the row that sums those above it. */
  readonly totalAt?: number;
  /** Sentences that go under it. */
  readonly notes: readonly string[];
}
