// Points as a slide or a textbook has them: "P0 = (−2.5, 1), P1 = (25/2, 6)", or "x0 = 1, y0 = 2, …".
import { bareName, coordinateNamed, layoutOfHeader } from "./columns.ts";
import { readNumbers } from "./numbers.ts";
import { type Assignment, type Group, Scanner, WINDOW_SIDE } from "./prose-scanner.ts";
import { type Line, quote, type Reading, refuseLine } from "./reading.ts";

const BRACKETED = /[(（[⟨]\s*(?:[+−–-]\s?)?(?:[.,]?\d|[¼-¾]|\\[dt]?frac)[^)\]]*[\s,;|]/;
const ASSIGNED = /[xy][\w₀-₉{}]{0,7} ?= ?[+−–-]?\d/i;
const DATED = /\b(?:\d\d?[./]\d\d?[./]20\d\d|20\d\d-\d\d-\d\d|\d\d? \p{L}{3,10}\.? 20\d\d)\b/u;

/** Prose has its numbers in brackets or after "=", and a table has them bare. A table's title may have either. */
export function looksLikeProse(sample: string): boolean {
  const lines = sample.split("\n").map((line) => line.slice(0, 500));
  const marked = lines.filter((line) => BRACKETED.test(line) || ASSIGNED.test(line));
  const bare = lines.filter((line) => !/[([⟨=]/.test(line) && /\d"?[\s,;|]+"?[+−–.-]?\d/.test(line));
  return /^\s*\[\s*\[/.test(sample) || (marked.length > 0 && marked.length > bare.length);
}

/** Assignments read as the rows of a table would. A name that comes again starts the next row. */
function groupsOf(assigned: readonly Assignment[], meaning?: Group["meaning"]): Group[] {
  const rows: Map<string, Assignment>[] = [];
  for (const cell of assigned) {
    const [name, row] = [bareName(cell.name), rows.at(-1)];
    if (row && !row.has(name)) row.set(name, cell);
    else rows.push(new Map([[name, cell]]));
  }
  const pointsByRow = rows.map((row) => {
    const cells = [...row.values()];
    const layout = layoutOfHeader({ line: cells[0]?.line ?? 1, cells: cells.map(({ name }) => name) });
    return layout.map((columns) => columns.map((i) => cells[i] as Line));
  });
  const areVertices = rows.length > 0 && pointsByRow.every(({ length }) => length === 1);
  return (areVertices ? [pointsByRow.flat()] : pointsByRow).map((points) => ({ meaning, points }));
}

/** "xmin = 0, …" is the window, and "x0 = 1, …" are the shapes. */
function assignedGroups(assigned: readonly Assignment[]): Group[] {
  const sides = assigned.flatMap((cell) => {
    const [, axis, side] = WINDOW_SIDE.exec(bareName(cell.name)) ?? [];
    return axis ? [{ ...cell, name: `${axis}${side === "min" ? 0 : 1}` }] : [];
  });
  return [...groupsOf(assigned.filter(({ name }) => coordinateNamed(name))), ...groupsOf(sides, "window")];
}

/** Lines of two points each, joined by commas at their ends: a list of segments, or one polygon that was wrapped. */
function couldBeSegments({ meaning, points }: Group): boolean {
  const lineOf = (i: number) => points[i]?.[0]?.line;
  const inPairs = points.every((_, i) => (lineOf(i) === lineOf(i + 1)) === (i % 2 === 0));
  return meaning === undefined && points.length > 2 && inPairs;
}

/** Before the first point, a line may hold a date, whose numbers are no coordinates. */
function withoutDatedTitles(text: string, reading: Reading): string {
  const start = text.lastIndexOf("\n", text.search(/[(（[⟨=]/)) + 1;
  const titles = text.slice(0, start).split("\n");
  const kept = titles.map((title, i) => {
    if (!DATED.test(title.slice(0, 500))) return title;
    reading.note((say) => say.notes.skippedLine(i + 1, quote(title)));
    return "";
  });
  return kept.join("\n") + text.slice(start);
}

export function readProse(text: string, reading: Reading): void {
  const scanner = new Scanner(withoutDatedTitles(text, reading));
  for (const { line, text: point } of scanner.symbolic) reading.note((say) => say.notes.symbolic(line, quote(point)));
  const groups = [...scanner.groups, ...assignedGroups(scanner.assigned)];
  const cells = groups.flatMap(({ points }) => points.flat());
  const numbers = readNumbers(cells, reading, /\([^()]{1,40};/.test(text));

  const dimensions = groups[0]?.points[0]?.length ?? 0;
  let at = 0;
  for (const group of groups) {
    const line = group.points[0]?.[0]?.line ?? 1;
    const points = group.points.map((point) => {
      if (point.length !== dimensions)
        refuseLine(point[0]?.line ?? line, (say) => say.prose.dimensions(point.length, dimensions));
      return point.map(() => numbers[at++] ?? 0);
    });
    if (!reading.hints.as && couldBeSegments(group)) refuseLine(line, (say) => say.prose.segmentsOrPolygon);
    if (group.meaning !== "window") reading.addList(points, line, group.meaning);
    else if (points.length < 2 || reading.window) refuseLine(line, (say) => say.prose.window);
    else reading.window = points;
  }
}
