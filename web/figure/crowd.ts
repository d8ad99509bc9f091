// Thousands of marks that stay the same from step to step, painted once and kept as an image.
import { paintDrawings, prepareCanvas } from "./canvas-painter.ts";
import { layOut } from "./layout.ts";
import type { Mark } from "./marks.ts";
import type { Palette } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

/** Under one pixel, which a canvas draws much faster. */
const THIN = 0.9;

const SMALL_DOT = 1.5;
/** Pale, so that the mark of the current step stands out. */
const OPACITY = 0.5;

/** So many dots, or dotted or thick lines, would hide each other and take seconds to paint. */
export const thinned = (marks: readonly Mark[]): Mark[] =>
  marks.map((mark) => {
    if (mark.kind === "dot") return { ...mark, radius: SMALL_DOT, opacity: 1 };
    return mark.kind === "path" ? { ...mark, width: THIN, dash: undefined } : mark;
  });

function paint(canvas: HTMLCanvasElement, marks: readonly Mark[], viewport: Viewport, palette: Palette): void {
  // This option keeps the canvas off the GPU, where each path is a draw of its own: ruinous if the GPU is emulated.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  prepareCanvas(context, viewport.canvas);
  paintDrawings(context, layOut({ marks }, { viewport, palette }), palette);
  // Fading the finished image keeps it pale however many marks overlap.
  context.save();
  Object.assign(context, { globalCompositeOperation: "destination-in", globalAlpha: OPACITY, fillStyle: palette.ink });
  context.fillRect(...viewport.screen);
  context.restore();
}

/** The marks in thin lines, as one layer. It is painted again only when the view or the theme changes. */
export function crowd(marks: readonly Mark[]): Mark {
  const thin = thinned(marks);
  let canvas: HTMLCanvasElement | undefined;
  let painted = "";
  return {
    kind: "layer",
    draw(viewport, palette) {
      if (typeof document === "undefined") return undefined;
      canvas ??= document.createElement("canvas");
      const wanted = JSON.stringify([viewport, palette, devicePixelRatio]);
      if (wanted !== painted) paint(canvas, thin, viewport, palette);
      painted = wanted;
      return canvas;
    },
    fallback: () => thin,
  };
}
