// Well-known text (OGC Simple Features), alone or in a column of a table.
import { MAX_POINTS } from "../scene/limits.ts";
import { MAX_DEPTH } from "../scene/text-limits.ts";
import { plainNumber } from "./numbers.ts";
import { type Point, quote, type Reading, refuseLine, refuseTooMany } from "./reading.ts";

const TYPES = ["POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION"];
const CURVED = "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TRIANGLE|TIN";
/** A ring repeats its first point, and has at least three others. */
const MOST_POINTS = (MAX_POINTS * 4) / 3;
const OPENING = `\\b(?:${TYPES.join("|")}|${CURVED})\\s{0,9}(?:ZM|Z|M)?\\s{0,9}`;

/** "Point (1, 2)" and "Polygon (0, 0), …" are prose: in WKT a space parts x from y. */
export const looksLikeWkt = (text: string): boolean =>
  new RegExp(`${OPENING}(?:EMPTY\\b|\\(\\s*(?:\\([\\s(]*)?[\\d.e+-]+\\s+[\\d.+-])`, "i").test(text);

class Parser {
  private at = 0;
  private line = 1;
  private counted = 0;
  private points = 0;
  private flattened = false;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
  ) {}

  readAll(): void {
    const start = new RegExp(`${OPENING}(?:EMPTY\\b|\\()`, "gi");
    let noted = false;
    for (;;) {
      start.lastIndex = this.at;
      const next = start.exec(this.text)?.index ?? this.text.length;
      const between = this.text.slice(this.at, next).replace(/SRID=\d+;/gi, "");
      const stray = between.search(/\(\s*[\d(+-]|\d\s*\)|^\s*\)/);
      if (stray >= 0) this.at += stray;
      if (stray >= 0) this.expected(TYPES.join(", "));
      if (/[^\s,;"']/.test(between) && !noted) this.reading.note((say) => say.notes.aroundWkt(quote(between.trim())));
      noted ||= /[^\s,;"']/.test(between);
      this.at = next;
      if (next === this.text.length) break;
      this.geometry(0);
    }
    if (this.flattened) this.reading.note((say) => say.notes.flattened);
  }

  private lineNow(): number {
    for (; this.counted < this.at; this.counted++) if (this.text[this.counted] === "\n") this.line++;
    return this.line;
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text[this.at] ?? "")) this.at++;
    pattern.lastIndex = this.at;
    const [found] = pattern.exec(this.text) ?? [];
    this.at += found?.length ?? 0;
    return found;
  }

  private expected(what: string): never {
    const [found = ""] = this.text.slice(this.at, this.at + 20).split("\n");
    refuseLine(this.lineNow(), (say) => (found ? say.wkt.expected(what, found) : say.wkt.endsEarly));
  }

  private list<Item>(item: () => Item): Item[] {
    if (this.take(/EMPTY/iy)) {
      const line = this.lineNow();
      this.reading.note((say) => say.notes.emptyAtLine(line));
      return [];
    }
    if (!this.take(/\(/y)) this.expected("(");
    const items: Item[] = [];
    do items.push(item());
    while (this.take(/,/y));
    if (!this.take(/\)/y)) this.expected(")");
    return items;
  }

  private readonly point = (): Point => {
    const numbers: Point = [];
    while (numbers.length < 4) {
      const text = this.take(/[^\s,()]+/y);
      if (text === undefined) break;
      numbers.push(plainNumber({ line: this.lineNow(), text }));
    }
    if (numbers.length < 2) this.expected("x y");
    if (++this.points > MOST_POINTS) refuseTooMany();
    this.flattened ||= numbers.length > 2;
    return numbers.slice(0, 2);
  };

  private path(fewest: number): Point[] {
    const points = this.list(this.point);
    if (points.length > 0 && points.length < fewest)
      refuseLine(this.lineNow(), (say) => say.tooFewPoints(points.length, fewest));
    return points;
  }

  private part(type: string): void {
    if (type === "POLYGON") {
      const rings = this.list(() => this.path(3)).filter((ring) => ring.length > 0);
      if (rings.length > 0) this.reading.addPolygon(rings);
      return;
    }
    // The points of a MULTIPOINT may come without their own brackets.
    const bare = type === "POINT" && this.take(/(?=[\d.+-])/y) !== undefined;
    const points = bare ? [this.point()] : this.path(type === "POINT" ? 1 : 2);
    if (points.length > 0) this.reading.add(type === "POINT" ? "point" : "line", points);
  }

  private geometry(depth: number): void {
    if (depth > MAX_DEPTH) refuseLine(this.lineNow(), (say) => say.tooDeep(MAX_DEPTH));
    const type = this.take(new RegExp(TYPES.join("|"), "iy"))?.toUpperCase() ?? this.expected(TYPES.join(", "));
    this.take(/ZM|Z|M/iy);
    if (type === "GEOMETRYCOLLECTION") this.list(() => this.geometry(depth + 1));
    else if (type.startsWith("MULTI")) this.list(() => this.part(type.slice("MULTI".length)));
    else this.part(type);
  }
}

export const readWkt = (text: string, reading: Reading): void => new Parser(text, reading).readAll();
