// What each algorithm contributes to the page.
import type { ScanStep } from "../../engine/scan-conversion.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Rich } from "../../locales/rich.ts";
import type { Block, Row } from "../blocks.ts";

export interface Moment {
  readonly title: Rich;
  readonly blocks: readonly Block[];
  /** Of the pseudocode. */
  readonly lines: readonly number[];
  readonly marks: readonly Mark[];
}

/** Steps are given by their index. The one past the last is the result. */
export interface Explainer {
  readonly code: readonly string[];
  moment(index: number): Moment;
  table(index: number): Block[];
}

/** A table, or nothing while it has no rows. */
export const tableOf = (head: readonly Rich[], rows: readonly Row[]): Block[] =>
  rows.length > 0 ? [{ kind: "table", head, rows }] : [];

const ROWS_WHILE_STEPPING = 6;
const ROWS_AT_THE_END = 300;

/** A table with a row for each step after the setup: the latest few while stepping, and all at the end. */
export function runningTable<Step>(
  head: readonly Rich[],
  steps: readonly Step[],
  index: number,
  cells: (step: Step) => readonly Rich[],
): Block[] {
  const finished = index > steps.length;
  const first = finished ? 0 : Math.max(index - ROWS_WHILE_STEPPING, 0);
  const rows = steps
    .slice(first, finished ? ROWS_AT_THE_END : index)
    .map((step, i): Row => ({ cells: cells(step), current: first + i + 1 === index }));
  const more = finished && steps.length > ROWS_AT_THE_END ? [{ cells: head.map(() => "…") }] : [];
  return tableOf(head, [...rows, ...more]);
}

/** Whether steps outside the picture were left out just before this one. */
export function followsGap(step: ScanStep | undefined, before: ScanStep | undefined): boolean {
  if (!step || !("k" in step)) return false;
  return Number(step.k) !== (before && "k" in before ? Number(before.k) + 1 : 0);
}
