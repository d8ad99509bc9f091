// What every format's reader fills in: shapes, and a note for whatever was left out or assumed.
import type { Wording } from "../locales/catalogue.ts";
import { type InputMessages, inputMessages } from "../locales/input.ts";
import type { Coordinate } from "../scene/coordinate.ts";
import { SceneError } from "../scene/error.ts";
import { MAX_POINTS } from "../scene/limits.ts";
import type { ShapeType } from "../scene/shapes.ts";

export type Point = Coordinate[];

export interface Shape {
  readonly type: ShapeType;
  readonly points: Point[];
  readonly holes?: Point[][];
}

export const LIST_MEANINGS = ["segments", "line", "polygon", "points"] as const;
export type ListMeaning = (typeof LIST_MEANINGS)[number];

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What the reader was told, for where the text itself is silent. */
export interface Hints {
  readonly as?: ListMeaning | undefined;
  readonly decimal?: DecimalMark | undefined;
  readonly dimensions?: number | undefined;
}

type Sentence = (say: InputMessages) => string;

/** The field of a refusal, until the text's own name is put in its place. */
export const SOURCE = "input";
const MAX_NOTES = 10;
const LONGEST_QUOTE = 40;

export const quote = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

export function refuseInput(reason: Sentence, field = SOURCE): never {
  throw new SceneError(field, (language) => reason(inputMessages[language]));
}

export function refuseLine(line: number, reason: Sentence): never {
  refuseInput((say) => say.atLine(line, reason(say)));
}

export const refuseTooMany = (): never => refuseInput((say) => say.tooManyPoints(MAX_POINTS));

export const isClosed = (points: readonly Point[]): boolean =>
  points.length > 3 && String(points[0]) === String(points.at(-1));

export class Reading {
  readonly shapes: Shape[] = [];
  readonly notes: Wording[] = [];
  /** A window that the text itself gives: two corners, or a polygon. */
  window: Point[] | undefined;
  private pointCount = 0;

  constructor(readonly hints: Hints) {}

  note(sentence: Sentence): void {
    if (this.notes.length < MAX_NOTES) this.notes.push((language) => sentence(inputMessages[language]));
    else if (this.notes.length === MAX_NOTES) this.notes.push((language) => inputMessages[language].notes.more);
  }

  add(type: "point" | "line", points: Point[]): void {
    this.count(points.length);
    this.shapes.push({ type, points });
  }

  /** The outer ring, then the holes. A ring may repeat its first point at the end. */
  addPolygon(rings: readonly Point[][]): void {
    const [points = [], ...holes] = rings.map((ring) => (isClosed(ring) ? ring.slice(0, -1) : ring));
    this.count(holes.reduce((sum, hole) => sum + hole.length, points.length));
    this.shapes.push({ type: "polygon", points, ...(holes.length > 0 && { holes }) });
  }

  /** Points whose meaning the text leaves open, or only suggests. */
  addList(points: Point[], line: number, suggested: ListMeaning = "polygon"): void {
    const meaning = this.hints.as ?? suggested;
    if (meaning === "segments") {
      if (points.length % 2 === 1) refuseLine(line, (say) => say.oddEnds(points.length));
      for (let i = 0; i < points.length; i += 2) this.add("line", points.slice(i, i + 2));
    } else if (meaning === "points" || points.length === 1) {
      this.add("point", points);
    } else if (meaning === "line" || points.length === 2) {
      this.add("line", points);
    } else {
      this.addPolygon([points]);
    }
  }

  private count(points: number): void {
    this.pointCount += points;
    if (this.pointCount > MAX_POINTS) refuseTooMany();
  }
}

export interface Line {
  readonly line: number;
  readonly text: string;
}

/** The lines that are not blank. */
export function* linesOf(whole: string): Generator<Line> {
  for (let start = 0, line = 1; start < whole.length; line++) {
    const newline = whole.indexOf("\n", start);
    const end = newline < 0 ? whole.length : newline;
    const text = whole.slice(start, end);
    if (text.trim()) yield { line, text };
    start = end + 1;
  }
}
