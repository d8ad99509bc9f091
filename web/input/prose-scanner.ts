// Finding the points in a sentence, and which of them belong together.
import { inAscii } from "../scene/coordinate.ts";
import { MAX_POINTS } from "../scene/limits.ts";
import { bareName, coordinateNamed } from "./columns.ts";
import { isNumber } from "./numbers.ts";
import { type Line, type ListMeaning, quote, refuseLine, refuseTooMany } from "./reading.ts";

/** The points of one shape, or of the window, before their numbers are read. */
export interface Group {
  readonly meaning: ListMeaning | "window" | undefined;
  readonly points: Line[][];
}

/** "x0 = 1". */
export interface Assignment extends Line {
  readonly name: string;
}

interface OpenGroup extends Group {
  readonly labels: Set<string>;
  lastLabel?: string | undefined;
  /** Its points are joined by dashes, by arrows or by "to". */
  chained?: boolean;
}

const TOKEN = new RegExp(
  [
    /[([](?<tuple>[^()[\]]*)[)\]]/u,
    /(?<word>\p{L}[\p{L}\d_'′]*)(?: {0,3}= {0,3}(?<value>[+-]? ?\.?\d[\d./e+-]*(?:,\d+)?))?/u,
    /(?<number>\d[\d.]*[.):]?)/,
    /(?<join>[-→⟶]+>?)(?:[ \t]*\n)?/,
    /,[ \t]*\n/, // The list goes on in the next line.
    /(?<sign>[\n;.)\]×])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "giu",
);
const KEYWORDS: readonly [RegExp, Group["meaning"]][] = [
  [/^(?:window|viewport|finestra|fereastr[aă])$/i, "window"],
  [/^(?:polygon|triangle|poligono?|triangolo|triunghi)(?:ul)?$/i, "polygon"],
  [/^(?:(?:poly)?line|segment(?:o|ul)?|linea|linia)$/i, "line"],
  [/^(?:segments|lines|segmenti|linee|segmentele|liniile)$/i, "segments"],
];
const LABEL = /^\p{Lu}[\d_'′]*$|^\p{L}_?\d+$/u;
/** What an exercise is worth: "(5 points)". */
const MARKS = /^\d+(?:\.\d+)? ?(?:p|pts?|points?|marks?|punt[oi]|puncte?)\.?$/i;
export const WINDOW_SIDE = /^w?([xyz])w?(min|max)$/;

const withoutTex = (text: string): string =>
  text
    .replace(/\\[dt]?frac\{(-?\d+)\}\{(\d+)\}/g, "$1/$2")
    .replace(/⟨|\\langle/g, "(")
    .replace(/⟩|\\rangle/g, ")")
    .replace(/\\times/g, "×")
    .replace(/\\(?:left|right|[,;! ()[\]])|[${}]/g, "");

/** "(1,5; 2)", "(1,5, 2)", "(1|2)", "(1 2)" and "(1,2)" each hold two numbers. */
function coordinatesIn(tuple: string): string[] {
  const splits = [/[;|]/, /,\s+/, /\s+/, /,/].map((by) => tuple.trim().split(by, 5));
  return splits.find((parts) => parts.length > 1 && parts.every(isNumber)) ?? tuple.split(/[;,|]/, 5);
}

/** "P1" and then "Q1" name the points of two shapes. */
function startsNewSeries(label: string, { points, lastLabel = "" }: OpenGroup): boolean {
  const [letter, letterBefore] = [label, lastLabel].map((name) => /^(\p{L})_?\d/u.exec(name)?.[1]);
  return points.length > 1 && letter !== undefined && letterBefore !== undefined && letter !== letterBefore;
}

export class Scanner {
  readonly groups: Group[] = [];
  readonly assigned: Assignment[] = [];
  /** Named points without numbers, such as "P(a, b)". */
  readonly symbolic: Line[] = [];
  private line = 1;
  private open: OpenGroup | undefined;
  private meaning: Group["meaning"];
  private previous = "\n";
  /** What has come since the last point: nothing, a join alone, or more. */
  private gap: "none" | "join" | "other" = "other";
  private count = 0;
  private sinceSign = 0;

  constructor(text: string) {
    const tokens = withoutTex(inAscii(text)).matchAll(TOKEN);
    for (const { 0: token, groups: { tuple, word, value, number, join, sign } = {} } of tokens) {
      if (tuple !== undefined) this.tuple(tuple, token.startsWith("["));
      else if (word && value) this.assign(word, value);
      else if (word) this.word(word);
      else if (number) this.number(number);
      else if (sign && sign !== "×") this.sign(sign);

      if (tuple !== undefined) this.gap = "none";
      else if (this.gap === "none" && (join || word === "to")) this.gap = "join";
      else if (!word || !LABEL.test(word)) this.gap = "other";
      if (!join) this.previous = word ?? sign ?? "";
      for (const character of token) if (character === "\n") this.line++;
    }
  }

  private close(meaning?: Group["meaning"]): void {
    this.open = undefined;
    this.sinceSign = 0;
    this.meaning = meaning;
  }

  private word(word: string): void {
    const keyword = KEYWORDS.find(([pattern]) => pattern.test(word));
    if (keyword) this.close(keyword[1]);
  }

  /** Only "3." before an item and "Exercise 3:" may stand outside a point. */
  private number(text: string): void {
    const numbering = /^\d[\d.]*[.):]$/.test(text) && /^[\n\p{L}]/u.test(this.previous);
    const inTitle = /^\p{L}{4}/u.test(this.previous) && this.groups.length === 0;
    if (!numbering && !inTitle) refuseLine(this.line, (say) => say.prose.strayNumber(quote(text)));
  }

  /** A line, a semicolon or a sentence ends a shape, unless it holds just one point of a longer list. */
  private sign(sign: string): void {
    const points = this.open?.points.length ?? 0;
    const { length: onLine } = this.open?.points.slice(-2).filter(([x]) => x?.line === this.line) ?? [];
    const together =
      this.meaning === "window" ? points : sign === "\n" ? onLine : sign === ";" ? this.sinceSign : points;
    if (Math.max(together, this.sinceSign) > 1 || (sign === "." && points === 0)) this.close();
    this.sinceSign = 0;
  }

  private assign(name: string, text: string): void {
    const bare = bareName(name);
    if (!WINDOW_SIDE.test(bare) && !coordinateNamed(name))
      refuseLine(this.line, (say) => say.prose.unknownName(quote(name)));
    if (this.meaning === "window" && !this.open) this.close();
    if (this.assigned.push({ line: this.line, text: text.replace(/\.$/, ""), name }) > MAX_POINTS) refuseTooMany();
  }

  private tuple(inside: string, square: boolean): void {
    const { line } = this;
    const cells = coordinatesIn(inside).map((text) => ({ line, text }));
    const isRemark = MARKS.test(inside) || (!cells.some(({ text }) => isNumber(text)) && !/^\s*[+-]?\d/.test(inside));
    if (isRemark) this.remark(cells);
    if (isRemark || (cells.length === 1 && this.previous === "\n" && /^\d+$/.test(inside))) return;
    if (cells.length === 4 && (square || this.meaning === "window")) {
      this.point(cells.slice(0, 2));
      this.point(cells.slice(2));
      this.close();
    } else if (cells.length === 2 || cells.length === 3) {
      this.point(cells);
    } else {
      refuseLine(line, (say) => say.prose.notPoint(quote(inside.trim())));
    }
  }

  /** "(xmin, ymin) = …" introduces the window, with or without the word. */
  private remark(cells: readonly Line[]): void {
    if (cells.every(({ text }) => WINDOW_SIDE.test(bareName(text)))) {
      if (this.meaning !== "window") this.close("window");
    } else if (cells.length > 1 && LABEL.test(this.previous)) {
      this.symbolic.push({
        line: this.line,
        text: `${this.previous}(${cells.map(({ text }) => text.trim()).join(", ")})`,
      });
    }
  }

  private endsBefore(label: string | undefined, open: OpenGroup): boolean {
    if (label && open.labels.has(label)) return true;
    if (this.meaning === "window" || this.meaning === "polygon") return false;
    return this.gap !== "join" && (open.chained === true || (label !== undefined && startsNewSeries(label, open)));
  }

  private point(cells: Line[]): void {
    const label = LABEL.test(this.previous) ? this.previous : undefined;
    if (this.open && this.endsBefore(label, this.open)) this.close();
    const [first] = this.open?.points ?? [];
    if (first && /^[×x]$/.test(this.previous)) {
      // [xmin, xmax] × [ymin, ymax]
      const [low, high] = [[first[0], cells[0]] as Line[], [first[1], cells[1]] as Line[]];
      this.groups.splice(-1, 1, { meaning: "window", points: [low, high] });
      this.close();
      return;
    }
    if (!this.open) {
      this.open = { meaning: this.meaning, points: [], labels: new Set() };
      this.groups.push(this.open);
    }
    if (++this.count > MAX_POINTS) refuseTooMany();
    if (label) this.open.labels.add(label);
    this.open.lastLabel = label;
    this.open.chained = this.open.points.length > 0 && this.gap === "join";
    this.open.points.push(cells);
    this.sinceSign++;
  }
}
