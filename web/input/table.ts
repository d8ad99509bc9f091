// Tables of segments or of vertices, and bare numbers.
import { MAX_POINTS } from "../scene/limits.ts";
import { countNumbers, type Row, rowsOf, type Separator } from "./cells.ts";
import {
  bareName,
  coordinateNamed,
  countsUp,
  isHeader,
  type Layout,
  layoutOfHeader,
  layoutOfNumbers,
} from "./columns.ts";
import { isNumber, readNumbers } from "./numbers.ts";
import { type Point, quote, type Reading, refuseInput, refuseLine, refuseTooMany } from "./reading.ts";

const SHAPE_COLUMN = /^(?:shape|polygon|polyline|ring|line|segment|path|part|feature|group|name|label|)(?:id|no)?$/;

const firstCell = ({ cells }: Row): string => cells.find(Boolean) ?? "";
/** "#3" is a name, and "#DIV/0!" and "#N/A" are what a spreadsheet has in place of a number. */
const isComment = (row: Row): boolean => /^(?:#(?!\d|[A-Z/\d]+[!?]$|N\/[AD]$)|\/\/|%)/.test(firstCell(row));
const isSummary = (row: Row): boolean =>
  /^(?:(?:grand |sub)?totale?s?|sum(?:a|me)?|somma|average|mean|media):?$/i.test(firstCell(row));

function withoutCommentSign({ line, cells }: Row, separator: Separator): Row {
  return separator === "spaces" && /^(?:#|\/\/|%)$/.test(cells[0] ?? "")
    ? { line, cells: cells.slice(1) }
    : { line, cells };
}

/** Sets titles, comments and closing remarks aside. A row that might be damaged data is never one of them. */
function headerAndBody(rows: readonly Row[], separator: Separator, reading: Reading): [Row | undefined, Row[]] {
  const isData = (row: Row) => !isComment(row) && countNumbers(row) >= 2;
  const model = rows.findLast(isData) ?? rows.find(isHeader);
  if (!model) refuseInput((say) => say.unknownFormat);
  const hasNames = !isNumber(firstCell(model));
  const isWords = (row: Row) => {
    const numbers = countNumbers(row);
    const [filled, expected] = [row, model].map(({ cells }) => cells.filter(Boolean).length) as [number, number];
    const unlikeData = filled !== expected && (!hasNames || numbers < 2) && /^[^\d+.,-]{2}/.test(firstCell(row));
    return numbers === 0 || unlikeData;
  };

  const firstNumbers = rows.findIndex((row) => isNumber(firstCell(row)) && isData(row));
  const headerAt = rows.slice(0, firstNumbers < 0 ? undefined : firstNumbers).findLastIndex(isHeader);
  const header = rows[headerAt];
  const repeatsHeader = (row: Row) => String(row.cells) === String(header?.cells);
  const start = header ? rows.findIndex(repeatsHeader) : rows.findIndex((row) => !isComment(row) && !isWords(row));
  const end = rows.findLastIndex((row) => row.cells.length > 1 || !/^\D+$/.test(firstCell(row)));
  const body = rows.filter((row, i) => {
    if (repeatsHeader(row)) return false;
    const skipped = i < start || i > end || isComment(row) || isSummary(row);
    if (skipped) reading.note((say) => say.notes.skippedLine(row.line, quote(row.cells.filter(Boolean).join(" "))));
    return !skipped;
  });
  if (body.length === 0) refuseInput((say) => say.noShapes);
  const fits = header && body[0]?.cells.length === header.cells.length;
  return [header && !fits ? withoutCommentSign(header, separator) : header, body];
}

/** A header may leave out the column of names, and among spaces "Segment 1" takes two columns. */
function aligned(header: Row, body: readonly Row[], separator: Separator): Row {
  const oneMore = body.every((row) => row.cells.length === header.cells.length + 1 && !isNumber(firstCell(row)));
  const named = !coordinateNamed(header.cells[0] ?? "");
  const shifted = oneMore && (!named || (separator === "spaces" && countsUp(body, 1, false)));
  return shifted ? { line: header.line, cells: ["", ...header.cells] } : header;
}

function checkWidths(body: readonly Row[], header: Row | undefined, separator: Separator): void {
  const positional = separator === "spaces" || separator === "any";
  const measure = (row: Row) => (header || positional ? row.cells.length : row.cells.findLastIndex(isNumber) + 1);
  const tally = new Map<number, number>();
  for (const row of body) tally.set(measure(row), (tally.get(measure(row)) ?? 0) + 1);
  const [commonest] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const model = header ?? body.find((row) => measure(row) === commonest);
  if (!model) return;
  for (const row of body) {
    const [found, expected] = [measure(row), measure(model)];
    if (found > expected || (found < expected && positional)) {
      refuseLine(row.line, (say) => say.table.width(found, expected, model.line));
    }
  }
}

/** Its rows are called "x" and "y". They might be points of those names, so it is not simply turned. */
function liesOnItsSide(body: readonly Row[]): boolean {
  const axes = new Set(body.slice(0, 6).map((row) => coordinateNamed(firstCell(row))?.axis));
  return axes.has(0) && axes.has(1) && !axes.has(undefined);
}

/** The column whose values, each on several rows in a run, tell one shape's vertices from the next's. */
function shapeColumn(body: readonly Row[], unused: readonly number[], header: Row | undefined): number | undefined {
  return unused.find((column) => {
    const [name, value] = [bareName(header?.cells[column] ?? ""), (i: number) => body[i]?.cells[column] ?? ""];
    const inRuns = body.every((_, i) => value(i) !== "" && (value(i) === value(i - 1) || value(i) === value(i + 1)));
    return SHAPE_COLUMN.test(name) && inRuns && body.some((_, i) => value(i) !== value(0));
  });
}

function pointsOf(body: readonly Row[], layout: Layout, separator: Separator, reading: Reading): Point[][] {
  if (body.length * layout.length > MAX_POINTS + 1) refuseTooMany();
  const cells = body.flatMap(({ line, cells: row }) =>
    layout.flat().map((column) => ({
      line,
      text: row[column] || refuseLine(line, (say) => say.table.emptyCell(column + 1)),
    })),
  );
  const numbers = readNumbers(cells, reading, separator === ";");
  let at = 0;
  return body.map(() => layout.map((columns) => columns.map(() => numbers[at++] ?? 0)));
}

export function readTable(text: string, reading: Reading): void {
  const { decimal, dimensions } = reading.hints;
  const { rows, separator } = rowsOf(text, decimal);
  const [found, body] = headerAndBody(rows, separator, reading);
  const header = found && aligned(found, body, separator);
  checkWidths(body, header, separator);

  const [{ line, cells }] = body as [Row];
  const couldBePairs = ({ cells: row }: Row) => row.every((cell) => !isNumber(cell) || cell.includes(","));
  if (separator === "spaces" && !header && !decimal && body.every(couldBePairs)) {
    refuseLine(line, (say) => say.table.pairsOrDecimals(quote(cells.find(isNumber) ?? "")));
  }

  if (!header && liesOnItsSide(body)) refuseLine(line, (say) => say.table.onItsSide);

  const layout = header ? layoutOfHeader(header) : layoutOfNumbers(body, dimensions);
  const points = pointsOf(body, layout, separator, reading);
  const used = new Set(layout.flat());
  const width = body.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const unused = [...Array(width).keys()].filter((i) => !used.has(i) && body.some((row) => row.cells[i]));
  const parting = layout.length === 1 ? shapeColumn(body, unused, header) : undefined;
  for (const column of unused) {
    const sample = quote(header?.cells[column] || (body.find((row) => row.cells[column])?.cells[column] ?? ""));
    reading.note((say) => (column === parting ? say.notes.shapeColumn : say.notes.unusedColumn)(column + 1, sample));
  }

  const afterGap = body.find((row, i) => i > 0 && row.line > (body[i - 1]?.line ?? 0) + 1);
  if (afterGap && layout.length === 1 && parting === undefined && !reading.hints.as)
    reading.note((say) => say.notes.gap(afterGap.line));

  // A row of several points is a shape. Rows of one point are vertices.
  const sameShape = (i: number) =>
    layout.length === 1 && body[i]?.cells[parting ?? -1] === body[i - 1]?.cells[parting ?? -1];
  let start = 0;
  for (let i = 1; i <= body.length; i++) {
    if (i < body.length && sameShape(i)) continue;
    reading.addList(points.slice(start, i).flat(), body[start]?.line ?? line);
    start = i;
  }
}
