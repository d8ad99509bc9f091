// From a figure to what a painter draws.
import type { Language } from "../locales/catalogue.ts";
import { figureMessages } from "../locales/figure.ts";
import { toNumber } from "../scene/coordinate.ts";
import type { Drawing, Measure, Text } from "./drawing.ts";
import type { Figure, Handle, Position } from "./figure.ts";
import { axisNumbers, paper, pixelLines } from "./grids.ts";
import { LabelPlacer } from "./labels.ts";
import { cornersOf, type Look, type Mark } from "./marks.ts";
import type { Palette } from "./palette.ts";
import { trimmedRing } from "./trim.ts";
import { type Bounds, centreOf, holds, type Point, unitFrom, type Viewport } from "./viewport.ts";

export interface LayoutOptions {
  readonly viewport: Viewport;
  readonly palette: Palette;
  /** Without it there are no labels, as in a thumbnail. */
  readonly measure?: Measure;
  /** Parts of the screen that labels must keep out of. */
  readonly reserved?: readonly Bounds[];
  /** For the notice on a figure that cannot be drawn in full. */
  readonly language?: Language;
}

type Image = Extract<Drawing, { kind: "image" }>;
type Dot = Extract<Mark, { kind: "dot" }>;

/** How far out of view marks are still drawn, in screen pixels. A cut shifts a line's dashes, so it is generous. */
const OVERSCAN = 4000;
const NOTICE_SIZE = 14;

export const toPoint = ([x, y]: Position): Point => [toNumber(x), toNumber(y)];

/** Every number in the drawings is finite. Where doubles cannot place a mark, it is left out and a notice says so. */
export function layOut(figure: Pick<Figure, "marks" | "handles">, options: LayoutOptions): Drawing[] {
  const { viewport, palette, measure, reserved = [] } = options;
  if (!viewport.drawable) return notice(options);
  const handles = (figure.handles ?? []).flatMap(handleMarks);
  const marks = [...figure.marks, ...handles].flatMap((mark): readonly (Mark | Image)[] => {
    if (mark.kind !== "layer") return [mark];
    const image = mark.draw(viewport, palette);
    return image ? [{ kind: "image", image, bounds: viewport.screen } as const] : mark.fallback();
  });
  const frame = viewport.surroundings(OVERSCAN);
  const all = marks.flatMap((mark) => (mark.kind === "image" ? [mark] : draw(mark, viewport, frame)));
  const drawn = all.filter(isPlaced);
  if (!measure) return drawn;

  const labels = marks.filter((mark) => mark.kind === "label");
  if (marks.some((mark) => mark.kind === "grid")) labels.push(...axisNumbers(viewport));
  const placer = new LabelPlacer(viewport, measure, drawn, handles, reserved);
  const texts = labels.flatMap((label) => placer.place(label) ?? []);
  return [...drawn, ...texts, ...(drawn.length < all.length ? notice(options) : [])];
}

const isFinitePoint = ([x, y]: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

function isPlaced(item: Drawing): boolean {
  if (item.kind === "outline") return item.rings.every((ring) => ring.every(isFinitePoint));
  if (item.kind === "pixels") return isFinitePoint(item.from) && isFinitePoint(item.to);
  return item.kind === "image" || isFinitePoint(item.centre);
}

/** In the middle of the figure, and smaller if it would not fit. */
function notice({ viewport, measure, language = "en" }: LayoutOptions): Text[] {
  if (!measure) return [];
  const { width, height, magnify } = viewport.canvas;
  const lines = figureMessages[language].beyondDoubles;
  const widest = Math.max(...lines.map((line) => measure(line, NOTICE_SIZE, "strong")));
  const size = NOTICE_SIZE * Math.min(magnify, (0.94 * width) / widest);
  return lines.map((text, i) => {
    const centre: Point = [width / 2, height / 2 + 1.5 * size * (i - (lines.length - 1) / 2)];
    return { kind: "text", text, centre, size, tone: "bad", style: "strong", halo: "surface" };
  });
}

function handleMarks({ at, shape, tone = "subject" }: Handle): Dot[] {
  if (shape === "grip" || shape === "cursor") return [];
  const form = shape === "square" ? { square: true, radius: 4.5, width: 2 } : { radius: 6.5, width: 2.5 };
  return [{ kind: "dot", at: toPoint(at), fill: "surface", stroke: tone, ...form }];
}

/** What lies beyond `frame` is cut off. A point that is not finite is kept, for `isPlaced` to find. */
function draw(mark: Mark, viewport: Viewport, frame: Bounds): Drawing[] {
  const { toScreen, canvas } = viewport;
  switch (mark.kind) {
    case "label":
    case "layer":
      return [];
    case "grid":
      return draw(paper(viewport), viewport, frame);
    case "path": {
      const { closed = false } = mark;
      const rings = [mark.points, ...(mark.holes ?? [])].map((ring) =>
        (ring.every(isFinitePoint) ? trimmedRing(ring, closed, frame) : ring).map(toScreen),
      );
      const look = lookOf(mark, viewport);
      const head = mark.arrow ? arrowHead(rings[0] ?? [], look, canvas.magnify) : [];
      return [{ kind: "outline", rings, closed, ...look }, ...head];
    }
    case "dot": {
      if (!holds(frame, mark.at) && !mark.at.some(Number.isNaN)) return [];
      const [x, y] = toScreen(mark.at);
      const radius = mark.radius * canvas.magnify;
      const look = lookOf(mark, viewport);
      if (!mark.square) return [{ kind: "circle", centre: [x, y], radius, ...look }];
      const square = cornersOf([x - radius, y - radius, x + radius, y + radius]);
      return [{ kind: "outline", rings: [square], closed: true, ...look }];
    }
    case "line":
    case "half-plane": {
      const closed = mark.kind === "half-plane";
      const points = acrossView(mark.through, viewport).slice(0, closed ? 4 : 2);
      return draw({ ...mark, kind: "path", points, closed }, viewport, frame);
    }
    case "pixels": {
      const { picture, translucent = false, bounds = [0, 0, picture.width, picture.height] } = mark;
      const [from, to] = [toScreen([bounds[0], bounds[1]]), toScreen([bounds[2], bounds[3]])];
      const lines = (mark.grid ? pixelLines(bounds, viewport) : []).flatMap((line) => draw(line, viewport, frame));
      return [{ kind: "pixels", picture, from, to, translucent }, ...lines];
    }
  }
}

function lookOf({ stroke, width = 1, dash, fill, opacity }: Look, viewport: Viewport): Look {
  return { stroke, width: width * viewport.canvas.magnify, dash, fill, opacity };
}

/** A rectangle larger than the view, whose first side runs along the line and which lies to its left. */
function acrossView([a, b]: readonly [Point, Point], { visible }: Viewport): Point[] {
  const [ux, uy] = unitFrom(a, b);
  const [cx, cy] = centreOf(visible);
  const reach = Math.hypot(visible[2] - visible[0], visible[3] - visible[1]);
  // From the view's centre to the line, leftwards. A line far out of view is brought to just outside it.
  const offset = Math.min(Math.max((a[1] - cy) * ux - (a[0] - cx) * uy, -reach), reach);
  const at = (along: number, left: number): Point => [cx + along * ux - left * uy, cy + along * uy + left * ux];
  return [at(-reach, offset), at(reach, offset), at(reach, reach), at(-reach, reach)];
}

function arrowHead(points: readonly Point[], { stroke, width = 1 }: Look, magnify: number): Drawing[] {
  const [from, tip] = points.slice(-2);
  if (!from || !tip || (from[0] === tip[0] && from[1] === tip[1])) return [];
  const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
  const size = 7 * magnify + 2 * width;
  const barb = (turn: number): Point => [
    tip[0] - size * Math.cos(angle + turn),
    tip[1] - size * Math.sin(angle + turn),
  ];
  return [{ kind: "outline", rings: [[tip, barb(0.4), barb(-0.4)]], closed: true, fill: stroke, stroke, width }];
}
