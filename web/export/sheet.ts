// A lab's figures laid out together for a file. Every painter draws the same sheet.
import type { Drawing, Text } from "../figure/drawing.ts";
import type { Figure } from "../figure/figure.ts";
import { layOut } from "../figure/layout.ts";
import type { Mark } from "../figure/marks.ts";
import type { Palette } from "../figure/palette.ts";
import { type Bounds, type Point, Viewport } from "../figure/viewport.ts";
import { titleText } from "../labs/choice-label.ts";
import type { Stage } from "../labs/lab.ts";
import type { Language } from "../locales/catalogue.ts";
import { withinReach } from "./reach.ts";
import { estimateWidth, wrap } from "./text-width.ts";

/** What a file can hold: a WebGL2 view gives way to its fallback. */
export type Flat = Exclude<Drawing, { kind: "image" }>;

export interface Pane {
  readonly corner: Point;
  readonly size: Point;
  /** Measured from the corner, and cut off at the pane's edges. */
  readonly drawings: readonly Flat[];
}

/** Sizes are in CSS pixels, with y down. */
export interface Sheet {
  readonly size: Point;
  readonly palette: Palette;
  readonly title: string;
  readonly description: string;
  readonly panes: readonly Pane[];
}

interface SheetOptions {
  readonly palette: Palette;
  readonly width: number;
  /** Written above the figures. */
  readonly title?: string;
  /** The part on show of the figures that pan and zoom. */
  readonly view?: Bounds;
  readonly language?: Language;
}

const GAP = 12;
const LINE_HEIGHT = 1.6;
const FONT_SIZE = { title: 17, caption: 14 };
/** A pane's height over its width follows its content, within these. */
const SHAPE = { flattest: 0.45, tallest: 0.8 };

function captionPane(text: string, corner: Point, width: number, size: number): Pane {
  const lines = wrap(text, (line) => estimateWidth(line, size, "strong") <= width - GAP);
  const drawings = lines.map((line, i): Text => {
    const centre: Point = [width / 2, (i + 0.5) * LINE_HEIGHT * size];
    return { kind: "text", text: line, centre, size, tone: "ink", style: "strong" };
  });
  return { corner, size: [width, Math.ceil(lines.length * LINE_HEIGHT * size)], drawings };
}

const boundsIn = (figure: Figure, view?: Bounds): Bounds => (figure.navigation && view) || figure.bounds;

function heightFor(figure: Figure, width: number, view?: Bounds): number {
  const [left, low, right, high] = boundsIn(figure, view);
  const margins = 2 * (figure.margin ?? 0);
  const height = ((high - low) / (right - left) || 1) * (width - margins) + margins;
  return Math.round(Math.min(Math.max(height, SHAPE.flattest * width), SHAPE.tallest * width));
}

function figurePane(figure: Figure, corner: Point, size: Point, { palette, view, language }: SheetOptions): Pane {
  const [width, height] = size;
  const viewport = new Viewport({ width, height, magnify: 1 }, boundsIn(figure, view), figure.y, figure.margin);
  const marks = figure.marks.flatMap((mark): readonly Mark[] => (mark.kind === "layer" ? mark.fallback() : [mark]));
  const drawings = layOut({ ...figure, marks }, { viewport, palette, language, measure: estimateWidth });
  return { corner, size, drawings: drawings.flatMap((item) => (item.kind === "image" ? [] : withinReach(item, size))) };
}

/** One figure alone, or several in two columns, each under its title. */
export function sheetOf(stages: readonly Stage[], options: SheetOptions): Sheet {
  const { palette, width, title = "", view } = options;
  const columns = Math.min(stages.length, 2);
  const across = Math.floor((width - (columns - 1) * GAP) / columns);
  const heading = captionPane(title, [0, 0], width, FONT_SIZE.title);
  const panes = [heading];
  let top = heading.size[1];
  for (let first = 0; first < stages.length; first += columns) {
    const row = stages.slice(first, first + columns);
    const leftOf = (column: number) => column * (across + GAP);
    const captions = row.map((stage, i) =>
      captionPane(titleText(stage.title), [leftOf(i), top], across, FONT_SIZE.caption),
    );
    top += Math.max(...captions.map(({ size }) => size[1]));
    const down = Math.max(...row.map(({ figure }) => heightFor(figure, across, view)));
    panes.push(
      ...captions,
      ...row.map(({ figure }, i) => figurePane(figure, [leftOf(i), top], [across, down], options)),
    );
    top += down + GAP;
  }
  return {
    size: [width, top - GAP],
    palette,
    title,
    description: stages.map(({ figure }) => figure.description).join("\n"),
    panes: panes.filter(({ drawings }) => drawings.length > 0),
  };
}

/** A hundredth of a pixel is finer than any printer. */
export const short = (length: number): number => Number(length.toFixed(2)) + 0;
