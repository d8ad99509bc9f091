// Clip space seen flat: one coordinate against w, where −w ≤ x ≤ w is a wedge.
import type { Side } from "../../engine/clip-result.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Look, Mark } from "../../figure/marks.ts";
import { type Bounds, type Point, tidyStep } from "../../figure/viewport.ts";
import { toNumber } from "../../scene/coordinate.ts";
import { inequality, orientation, SIDES } from "./boundaries.ts";
import { handleOf, vertices } from "./handles.ts";
import { type Axis, axisName } from "./homogeneous.ts";
import { Lens, type Sketch } from "./lens.ts";
import type { Focus } from "./moment.ts";
import type { Onlooker } from "./onlooker.ts";
import type { Setting } from "./setting.ts";

/** A frame around anything larger would overflow a double. */
const MAX_FRAMED = 1e150;
const LIT: Look = { stroke: "active", width: 2.5 };
/** w = 0, directed so that w < 0 is on its left. */
const CAMERA_PLANE: [Point, Point] = [
  [1, 0],
  [0, 0],
];
const Z = 2;
const W = 3;

/** Unless one is chosen, the coordinate that the step is about. A frustum's near and far planes show in any. */
function shownAxis(setting: Setting, { lit }: Focus): Axis {
  const chosen = setting.scene.display?.diagram;
  if (chosen) return "xyz".indexOf(chosen) as Axis;
  const { axis } = orientation(setting, lit ?? "left");
  return axis === Z && setting.kind === "frustum" ? 0 : axis;
}

/** In coarse steps, so that the frame seldom changes under a drag. */
function frame(setting: Setting, axis: Axis, far: number | undefined): Bounds {
  const points = vertices(setting).map(({ point }) => setting.toClip(point));
  const furthest = (along: Axis, sign: 1 | -1) =>
    Math.max(0, ...points.map((point) => sign * point[along]).filter((length) => length < MAX_FRAMED));
  const sideways = Math.max(furthest(axis, -1), furthest(axis, 1));
  const [below, above] = [furthest(W, -1), furthest(W, 1)];
  const unit = (far ?? Math.max(below, above, 2)) / 2;
  const cover = (length: number, leastUnits: number) => Math.max(Math.ceil(length / unit), leastUnits) * unit;
  return [-cover(sideways, 2), -cover(below, 1), cover(sideways, 2), cover(above, 2)];
}

const segment = (from: Point, to: Point, look: Look): Mark => ({ kind: "path", points: [from, to], ...look });

export function wedgeView(setting: Setting, onlooker: Onlooker, focus: Focus, shapes: Sketch): Figure {
  const { core, say, facts, kind, nearDepth } = setting;
  const small = kind === "frustum";
  const axis = shownAxis(setting, focus);
  const [near, far] = facts.frustum?.slice(4).map(toNumber) ?? [];
  const bounds = frame(setting, axis, far);
  const [, low, right, high] = bounds;
  const reach = 100 * (right + high - low);
  const lens = new Lens(core, (clip) => [clip[axis], clip[W], 0, 1], reach);
  const style = small ? "small" : undefined;

  const lowerSlope = axis === Z ? nearDepth : -1;
  const across = (w: number): [Point, Point] => [
    [lowerSlope * w, w],
    [w, w],
  ];
  const sides = SIDES.filter((side) => orientation(setting, side).axis === axis).map((side) => ({
    slope: orientation(setting, side).lower ? lowerSlope : 1,
    lit: side === focus.lit,
    equation: inequality(setting, side, "clip").replace(/[≤≥]/, "="),
  }));
  const sideLines = sides.flatMap(({ slope, lit }) => [
    segment([0, 0], [-slope * reach, -reach], { stroke: lit ? "active" : "faint", dash: "dashed" }),
    segment([0, 0], [slope * reach, reach], lit ? LIT : { stroke: "muted", width: 1.25 }),
  ]);
  const sideLabels = sides.map(({ slope, lit, equation }): Mark => {
    const place = { near: [slope * 0.8 * high, 0.8 * high] } as const;
    return { kind: "label", text: equation, place, tone: lit ? "active" : "muted", style };
  });
  const depthPlane = (side: Side, w: number | undefined): Mark[] =>
    w === undefined ? [] : [segment(...across(w), side === focus.lit ? LIT : { stroke: "muted" })];
  const inside = [...across(near ?? 0), ...across(far ?? reach).reverse()];
  const unitLine: Mark[] = [
    { kind: "line", through: across(1), stroke: "faint", dash: "dashed" },
    { kind: "label", text: "w = 1", place: { along: across(1) }, tone: "muted", style: "small" },
  ];
  const axisNames: Mark[] = [
    { kind: "label", text: `${axisName(axis)} →`, place: { near: [right, 0] }, tone: "muted" },
    { kind: "label", text: "↑ w", place: { at: [0, high] }, tone: "muted" },
  ];
  const behind = small ? "w < 0" : say.figures.behind;

  // A point of eye space changes its w by moving along z.
  const dragged = small ? [...new Set([axis, Z])] : [axis, W];
  const spacing = small ? onlooker.spacing : tidyStep(high / 10);
  return {
    description: say.figures.wedge(axisName(axis), focus.summary),
    bounds,
    margin: small ? 8 : 36,
    navigation: small ? undefined : "plane",
    snap: "none",
    marks: [
      ...(small ? [] : [{ kind: "grid" } as const]),
      { kind: "half-plane", through: CAMERA_PLANE, fill: "other", opacity: 0.06 },
      { kind: "line", through: CAMERA_PLANE, stroke: "other", dash: "dashed" },
      { kind: "path", points: inside, closed: true, fill: "subject", opacity: 0.09 },
      ...depthPlane("near", near),
      ...depthPlane("far", far),
      ...sideLines,
      ...(focus.space === "normalized" ? unitLine : []),
      ...lens.marks(shapes, small),
      ...sideLabels,
      ...(small ? [] : axisNames),
      { kind: "label", text: behind, place: { within: [-Infinity, -Infinity, 0, 0] }, tone: "other", style },
    ],
    handles: vertices(setting).flatMap((movable) => handleOf(setting, lens, movable, dragged, spacing)),
  };
}
