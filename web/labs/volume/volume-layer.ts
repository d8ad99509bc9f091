// The surfaces of the outside view: on WebGL2, or else the same from the core's rasterizer and the 2D canvas.
import type { Side } from "../../engine/clip-result.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Palette } from "../../figure/palette.ts";
import { type Bounds, Viewport } from "../../figure/viewport.ts";
import { faceOf, SIDES } from "./boundaries.ts";
import { apply, type Mat4, matrixOf, type Vec4 } from "./homogeneous.ts";
import type { Onlooker } from "./onlooker.ts";
import type { Setting } from "./setting.ts";
import { fanOrder, rasterize, type Solid, solidsOf } from "./solids.ts";
import { drawOrReuse, drawWithWebGl, type Pass } from "./webgl-view.ts";

const GHOST_OPACITY = 0.2;
/** The longer side of the rasterizer's picture, in pixels. */
const LARGEST_FALLBACK = 1200;

interface Face {
  readonly points: Vec4[];
  readonly fill: "subject" | "wash";
  readonly opacity: number;
}

/** From clip space to WebGL's own clip space for the part of the figure that is on show. */
function screenMatrix({ matrix, size }: Onlooker, [left, low, right, high]: Bounds): Mat4 {
  return matrixOf((clip) => {
    const [x, y, z, w] = apply(matrix, clip);
    return [
      (2 * x - (left + right) * w) / (right - left),
      (2 * y - (low + high) * w) / (high - low),
      -z / (20 * size),
      w,
    ];
  });
}

function glass({ points, fill, opacity }: Face, palette: Palette): Pass {
  const color = [1, 3, 5].map((at) => Number.parseInt(palette[fill].slice(at, at + 2), 16) / 255);
  const order = fanOrder(points.length);
  return {
    positions: Float32Array.from(order.flatMap((i) => points[i] ?? [])),
    colors: Float32Array.from(order.flatMap(() => [...color, 1])),
    role: "glass",
    opacity,
  };
}

/** `ghost` is the mesh before clipping. */
export function volumeLayer(setting: Setting, onlooker: Onlooker, bounds: Bounds, lit?: Side, ghost?: Solid): Mark {
  const faces = SIDES.map(
    (side): Face => ({
      points: faceOf(setting, side),
      ...(side === lit ? { fill: "wash", opacity: 0.36 } : { fill: "subject", opacity: 0.035 }),
    }),
  );
  const solids = solidsOf(setting);
  let seen = new Viewport({ width: 640, height: 480, magnify: 1 }, bounds);

  const draw = (viewport: Viewport, palette: Palette) => {
    seen = viewport;
    const passes: Pass[] = [
      ...(ghost ? [{ ...ghost, role: "ghost", opacity: GHOST_OPACITY } as const] : []),
      ...solids.map((solid): Pass => ({ ...solid, role: "opaque", opacity: 1 })),
      ...faces.map((face) => glass(face, palette)),
    ];
    // As many as the canvas has, so that the copy needs no filtering.
    const pixels = (length: number) => Math.round(length * (globalThis.devicePixelRatio ?? 1));
    const { width, height } = viewport.canvas;
    const render = passes.length === faces.length ? drawOrReuse : drawWithWebGl;
    return render(passes, screenMatrix(onlooker, viewport.visible), pixels(width), pixels(height));
  };

  const picture = (drawn: readonly Solid[]): Mark[] => {
    if (drawn.length === 0) return [];
    const { visible, canvas } = seen;
    const density = Math.min(1.5, LARGEST_FALLBACK / Math.max(canvas.width, canvas.height));
    const size: [number, number] = [Math.ceil(density * canvas.width), Math.ceil(density * canvas.height)];
    const pixels = rasterize(setting.core, drawn, size, screenMatrix(onlooker, visible));
    return [{ kind: "pixels", picture: pixels, bounds: visible, translucent: true }];
  };
  const faded = ({ positions, colors }: Solid): Solid => ({
    positions,
    colors: colors.map((value, i) => (i % 4 === 3 ? GHOST_OPACITY : value)),
  });
  const fallback = () => [
    ...picture(ghost ? [faded(ghost)] : []),
    ...onlooker.lens.marks(faces.map((face) => ({ kind: "path", closed: true, ...face }))),
    ...picture(solids),
  ];
  return { kind: "layer", draw, fallback };
}
