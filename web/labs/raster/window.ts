// The window that fragments are clipped to: its outline, its handles and its drawer.
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import { boundsOf, centreOf, type Point } from "../../figure/viewport.ts";
import { MAX_CORNERS, type PixelWindow, type ShapeScene } from "../../scene/raster.ts";
import { type Block, choice, remark } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { moved, type Pair, pair, pixelAt } from "./editing.ts";
import { onPixels } from "./handles.ts";
import { pointRow, pointRows } from "./numbers-drawer.ts";
import { closed, nearPart } from "./outline.ts";
import { format, type Setting } from "./setting.ts";

const ringOf = (window: PixelWindow): Pair[] =>
  window.type === "rect" ? cornersOf([...window.min, ...window.max]).map(pair) : window.points;

function rectAround(points: readonly Point[]): PixelWindow {
  const [left, low, right, high] = boundsOf(points);
  return { type: "rect", min: [left, low], max: [right, high] };
}

/** A rectangle's corner stops at the opposite one. */
function withCorner(window: PixelWindow, corner: number, to: Pair): PixelWindow {
  if (window.type === "polygon") return { ...window, points: window.points.with(corner, to) };
  const [x, y] = ringOf(window)[(corner + 2) % 4] ?? to;
  const [isRight, isTop] = [corner === 1 || corner === 2, corner >= 2];
  return rectAround([
    [x, y],
    [(isRight ? Math.max : Math.min)(to[0], x), (isTop ? Math.max : Math.min)(to[1], y)],
  ]);
}

export const windowMarks = (setting: Setting, window: PixelWindow): Mark[] =>
  nearPart(setting, closed(ringOf(window)), { stroke: "ink", width: 2.25 });

export function windowHandles({ scene, say }: Setting, window: PixelWindow): Handle[] {
  const ring = ringOf(window);
  const without = (corner: number): Handle["remove"] =>
    window.type === "polygon" && ring.length > 3
      ? () => ({ ...scene, window: { ...window, points: ring.toSpliced(corner, 1) } })
      : undefined;
  const corners = ring.map(
    (at, i): Handle => ({
      id: `window ${i}`,
      label: say.handles.at(say.handles.corner, format.point(at)),
      at,
      shape: "square",
      tone: "ink",
      move: (to) => ({ ...scene, window: withCorner(window, i, pair(toPoint(to))) }),
      remove: without(i),
    }),
  );
  const grip: Handle = {
    id: "window",
    label: say.handles.window,
    at: centreOf(boundsOf(ring.slice(0, 2))),
    shape: "grip",
    body: { points: closed(ring), closed: false },
    move(_, by) {
      const points = ring.map((at) => moved(at, by));
      return { ...scene, window: window.type === "rect" ? rectAround(points) : { ...window, points } };
    },
  };
  return [...corners, grip].map(onPixels);
}

function windowOfType(scene: ShapeScene, type: PixelWindow["type"] | "none"): PixelWindow | undefined {
  if (type === "none") return undefined;
  const points = scene.window && ringOf(scene.window);
  const at = (across: number, up: number) => pixelAt(scene, across, up);
  if (type === "rect") return rectAround(points ?? [at(0.35, 0.3), at(0.95, 0.8)]);
  return { type, points: points ?? [at(0.3, 0.1), at(0.95, 0.3), at(0.6, 0.5), at(0.9, 0.9), at(0.2, 0.8)] };
}

function windowRows({ scene, say }: Setting, window: PixelWindow): Block[] {
  if (window.type === "polygon") {
    const names = { letter: "W", field: "window.points", most: MAX_CORNERS };
    return pointRows(say, names, window.points, (points) => ({ ...scene, window: { ...window, points } }));
  }
  return (["min", "max"] as const).map((end) =>
    pointRow(say.clipping[end], `window.${end}`, window[end], (to) => ({ ...scene, window: { ...window, [end]: to } })),
  );
}

export function windowDrawer(setting: Setting): Drawer {
  const { scene } = setting;
  const say = setting.say.clipping;
  const blocks = () => [
    choice<PixelWindow["type"] | "none">(
      say.window,
      ["none", "rect", "polygon"],
      scene.window?.type ?? "none",
      (type) => ({ ...scene, window: windowOfType(scene, type) }),
      (type) => say.types[type],
    ),
    ...(scene.window ? windowRows(setting, scene.window) : []),
    remark(say.help),
  ];
  return { id: "window", label: say.title, blocks };
}
