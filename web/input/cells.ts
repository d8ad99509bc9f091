// Splitting a table into cells, by whichever separator gives rows of numbers.
import Papa from "papaparse";
import { MAX_POINTS } from "../scene/limits.ts";
import { isNumber } from "./numbers.ts";
import { type DecimalMark, type Line, linesOf, refuseLine, refuseTooMany } from "./reading.ts";

export interface Row {
  readonly line: number;
  /** Trimmed, and without empty ones at the end. */
  readonly cells: readonly string[];
}

/** In the order of trust. "any" is a mixture, as in "0 0, 4 3". */
const SEPARATORS = ["\t", ";", "|", ",", "spaces", "any"] as const;
export type Separator = (typeof SEPARATORS)[number];

const SAMPLE_LINES = 60;
const SAMPLE_LENGTH = 2000;
/** With room for titles and comments. */
const MAX_LINES = MAX_POINTS + 10_000;
const MAX_LINE_LENGTH = 2 ** 20;
const MAX_CELLS = 2_000_000;
const ANY = /[\s,;|"]+/;

/** "Side AB" is one name. */
function joinWords(words: readonly string[]): string[] {
  if (!words.some(isNumber)) return words.filter((word) => !/^[([].*[)\]]$/.test(word));
  const cells: string[] = [];
  for (const [i, word] of words.entries()) {
    if (i > 0 && !isNumber(word) && !isNumber(words[i - 1] ?? "") && /^\p{L}/u.test(word))
      cells.push(`${cells.pop()} ${word}`);
    else cells.push(word);
  }
  return cells;
}

function split(lines: readonly Line[], separator: Separator, unclosedQuote?: (line: number) => never): Row[] {
  const rows: Row[] = [];
  let widest = 0;
  const add = (line: number, found: readonly string[]) => {
    widest = Math.max(widest, found.length);
    if (widest * (rows.length + 1) > MAX_CELLS) refuseLine(line, (say) => say.table.tooManyCells(MAX_CELLS));
    const cells = found.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
  };

  if (separator === "spaces" || separator === "any") {
    for (const { line, text } of lines) {
      const words = separator === "any" ? text.split(ANY) : (text.match(/"[^"]*"|\S+/g) ?? []);
      add(line, joinWords(words.filter(Boolean).map((word) => word.replace(/^"(.*)"$/, "$1"))));
    }
    return rows;
  }
  let index = 0;
  Papa.parse<string[]>(lines.map(({ text }) => text).join("\n"), {
    delimiter: separator,
    newline: "\n",
    step: ({ data, errors }) => {
      const line = lines[index]?.line ?? 0;
      if (errors.length > 0) unclosedQuote?.(line);
      add(
        line,
        data.map((cell) => cell.replace(/^ +"(.*)"$/, "$1")),
      );
      index += data.join("").split("\n").length;
    },
  });
  return rows;
}

export const countNumbers = ({ cells }: Row): number => cells.filter(isNumber).length;

/** A cell such as "5;2", which is numbers that another separator would part. */
const isUnsplit = (cell: string): boolean =>
  ANY.test(cell) && !isNumber(cell) && cell.split(ANY).every((part) => part === "" || isNumber(part));

function separatorOf(lines: readonly Line[], decimal: DecimalMark | undefined): Separator {
  const sample = lines.slice(0, SAMPLE_LINES).map(({ line, text }) => ({ line, text: text.slice(0, SAMPLE_LENGTH) }));
  const excluded = decimal && (decimal === "point" ? "spaces" : "any");
  const trials = SEPARATORS.filter((separator) => separator !== excluded).map((separator) => {
    const rows = sample.flatMap((line) => split([line], separator));
    const clean = rows.filter((row) => countNumbers(row) >= 2 && !row.cells.some(isUnsplit)).length;
    return { separator, clean, parted: rows.some(({ cells }) => cells.length > 1) };
  });
  // One bad row must be reported as that, and not hand the table to a looser separator.
  const most = Math.max(...trials.map(({ clean }) => clean));
  const chosen = trials.find(({ clean, parted }) => parted && 2 * clean >= most);
  return chosen?.separator ?? ",";
}

export function rowsOf(text: string, decimal: DecimalMark | undefined): { rows: Row[]; separator: Separator } {
  const lines: Line[] = [];
  for (const line of linesOf(text)) {
    if (line.text.length > MAX_LINE_LENGTH) refuseLine(line.line, (say) => say.table.longLine(MAX_LINE_LENGTH));
    const isLayout = /^"?sep=|^[\s,;|:=+-]*$/i.test(line.text); // Excel's hint, an empty row, or a rule.
    if (!isLayout && lines.push(line) > MAX_LINES) refuseTooMany();
  }
  const separator = separatorOf(lines, decimal);
  return { rows: split(lines, separator, (line) => refuseLine(line, (say) => say.table.unclosedQuote)), separator };
}
