import type { Drawing, Measure, Text } from "./drawing.ts";
import type { Figure } from "./figure.ts";
import { type LayoutOptions, layOut } from "./layout.ts";
import type { Label, Look } from "./marks.ts";
import { cssColor, type Palette } from "./palette.ts";
import type { Canvas, Point } from "./viewport.ts";

export const TEXT_FONT = '"Inter Variable", Inter, system-ui, sans-serif';
export const CODE_FONT = 'ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

export const HALO_OPACITY = 0.7;
const LONG_RING = 1000;
/** In screen pixels. */
const SHORTEST_EDGE = 1.5;

/** The lengths of a dash and of the gap after it. */
export const dashPattern = (dash: NonNullable<Look["dash"]>, width: number): number[] =>
  dash === "dashed" ? [3 + 2 * width, 3 + 2 * width] : [0.1, 2.5 + 1.5 * width];

type Context = CanvasRenderingContext2D;

function fontOf(size: number, style: Label["style"]): string {
  return style === "code"
    ? `${size * 0.95}px ${CODE_FONT}`
    : `${style === "strong" ? 600 : 400} ${size}px ${TEXT_FONT}`;
}

/** Sizes a canvas for the screen's density and clears it. Its units are then CSS pixels. */
export function prepareCanvas(context: Context, { width, height }: Canvas): void {
  const { canvas } = context;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
}

export function paintFigure(
  canvas: HTMLCanvasElement,
  figure: Figure,
  options: Omit<LayoutOptions, "measure">,
  labelled = true,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  prepareCanvas(context, options.viewport.canvas);
  const measure: Measure = (text, size, style) => {
    context.font = fontOf(size, style);
    return context.measureText(text).width;
  };
  paintDrawings(context, layOut(figure, { ...options, measure: labelled ? measure : undefined }), options.palette);
}

export function paintDrawings(context: Context, drawings: readonly Drawing[], palette: Palette): void {
  Object.assign(context, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
  for (const item of drawings) paint(context, item, palette);
}

/** Stroking thousands of edges that are shorter than a pixel is slow, and shows nothing more. */
function simplified(ring: readonly Point[]): readonly Point[] {
  if (ring.length < LONG_RING) return ring;
  let [x, y] = [Infinity, Infinity];
  return ring.filter((point, i) => {
    const kept = i === ring.length - 1 || Math.hypot(point[0] - x, point[1] - y) >= SHORTEST_EDGE;
    if (kept) [x, y] = point;
    return kept;
  });
}

function paint(context: Context, item: Drawing, palette: Palette): void {
  context.globalAlpha = 1;
  context.beginPath();
  switch (item.kind) {
    case "outline":
      for (const ring of item.rings) {
        simplified(ring).forEach(([x, y], i) => {
          context[i === 0 ? "moveTo" : "lineTo"](x, y);
        });
        // With round caps this looks as closePath does, whose time grows with the whole path's length.
        if (item.closed && ring[0]) context.lineTo(...ring[0]);
      }
      fillAndStroke(context, item, palette);
      break;
    case "circle":
      context.arc(...item.centre, item.radius, 0, 2 * Math.PI);
      fillAndStroke(context, item, palette);
      break;
    case "text":
      write(context, item, palette);
      break;
    case "pixels":
      drawPixels(context, item);
      break;
    case "image":
      context.drawImage(item.image, ...item.bounds);
      break;
  }
}

function fillAndStroke(context: Context, { fill, stroke, width = 1, dash, opacity = 1 }: Look, palette: Palette): void {
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = cssColor(fill, palette);
    context.fill("evenodd");
    context.globalAlpha = 1;
  }
  if (!stroke) return;
  context.strokeStyle = cssColor(stroke, palette);
  context.lineWidth = width;
  if (dash) context.setLineDash(dashPattern(dash, width));
  context.stroke();
  if (dash) context.setLineDash([]);
}

function write(context: Context, { text, centre, size, tone, style, halo }: Text, palette: Palette): void {
  context.font = fontOf(size, style);
  if (halo) {
    Object.assign(context, { strokeStyle: cssColor(halo, palette), lineWidth: size / 4, globalAlpha: HALO_OPACITY });
    context.strokeText(text, ...centre);
  }
  Object.assign(context, { fillStyle: cssColor(tone, palette), globalAlpha: 1 });
  context.fillText(text, ...centre);
}

let scratch: HTMLCanvasElement | undefined;

function drawPixels(context: Context, { picture, from, to, translucent }: Extract<Drawing, { kind: "pixels" }>): void {
  const { width, height } = picture;
  const data = new Uint8ClampedArray(picture.pixels);
  if (!translucent) for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  scratch ??= document.createElement("canvas");
  if (scratch.width !== width || scratch.height !== height) Object.assign(scratch, { width, height });
  scratch.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);

  const [across, down] = [(to[0] - from[0]) / width, (to[1] - from[1]) / height];
  context.save();
  context.imageSmoothingEnabled = Math.abs(across) * devicePixelRatio < 1;
  context.transform(across, 0, 0, down, ...from);
  context.drawImage(scratch, 0, 0);
  context.restore();
}
