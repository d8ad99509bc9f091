// What stands around the shapes in the outside view: the volume's edges, the axes, and the camera.
import type { Side } from "../../engine/clip-result.ts";
import type { Space } from "../../engine/volume.ts";
import { faceOf, inequality, orientation, SIDES, sideName, volumePoint } from "./boundaries.ts";
import { type Movable, shifted } from "./handles.ts";
import { apply, axisName, scaled, sum, type Vec4 } from "./homogeneous.ts";
import type { Lens, Sketch } from "./lens.ts";
import type { Setting } from "./setting.ts";

/** How far a box's edges and axes go on, in normalized coordinates. */
export const AXIS_REACH = 1.7;
const CORNER_SIGNS = [-1, 1].flatMap((a) => [-1, 1].map((b) => [a, b]));

/** Read from how the face's corners turn in the figure. */
function facesOnlooker(setting: Setting, lens: Lens, side: Side): boolean {
  const [a, b, c] = faceOf(setting, side).map((corner) => lens.place(corner));
  if (!a || !b || !c) return true;
  const counterClockwise = (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  const { axis, lower } = orientation(setting, side);
  return counterClockwise === (lower !== (axis === 1));
}

/** The edges at the back are paler, or the eye could not tell front from back. */
export const edges = (setting: Setting, lens: Lens): Sketch =>
  SIDES.map((side) => ({
    kind: "path",
    points: faceOf(setting, side),
    closed: true,
    ...(facesOnlooker(setting, lens, side) ? { stroke: "muted", width: 1.5 } : { stroke: "faint", opacity: 0.4 }),
  }));

export function litFace(setting: Setting, side: Side, space: Space): Sketch {
  const points = faceOf(setting, side);
  const name = sideName(setting, side);
  return [
    { kind: "path", points, closed: true, stroke: "active", width: 2.5 },
    {
      kind: "label",
      at: points[2] as Vec4,
      name: "",
      detail: `${name}: ${inequality(setting, side, space)}`,
      tone: "active",
      style: "strong",
    },
  ];
}

const arrow = (from: Vec4, to: Vec4, name: string): Sketch => [
  { kind: "path", points: [from, to], stroke: "muted", arrow: true },
  { kind: "label", at: to, name, tone: "muted", style: "small" },
];

/** The planes go on past the box, and part space into 27 regions. */
export function boxScenery(setting: Setting): Sketch {
  const at = (axis: number, along: number, others: number[]) => {
    const [x = 0, y = 0, z = 0] = others.toSpliced(axis, 0, along);
    return volumePoint(setting, x, y, z);
  };
  const suffix = setting.kind === "clip-space" ? "/w" : "";
  const look = { stroke: "faint", dash: "dashed", opacity: 0.55 } as const;
  return [0, 1, 2].flatMap((axis): Sketch => {
    const lines = CORNER_SIGNS.map((others) => [at(axis, -AXIS_REACH, others), at(axis, AXIS_REACH, others)]);
    return [
      ...lines.map((points) => ({ kind: "path", points, ...look }) as const),
      ...arrow(at(axis, 1, [-1, -1]), at(axis, AXIS_REACH, [-1, -1]), axisName(axis) + suffix),
    ];
  });
}

/** The corners of the piece of the camera's plane, w = 0, that is drawn. */
export const cameraPlane = (setting: Setting): Vec4[] =>
  faceOf(setting, "far").map((corner) => {
    const [x, y] = apply(setting.inverse, corner);
    return setting.toClip([0.6 * x, 0.6 * y, 0]);
  });

export function cameraScenery(setting: Setting, size: number): Sketch {
  const { toClip, say } = setting;
  const eye = toClip([0, 0, 0]);
  const plane = cameraPlane(setting);
  return [
    { kind: "path", points: plane, closed: true, stroke: "other", dash: "dashed", fill: "other", opacity: 0.05 },
    ...faceOf(setting, "near").map((corner) => ({ kind: "path", points: [eye, corner], stroke: "faint" }) as const),
    ...[0, 1, 2].flatMap((axis) => arrow(eye, toClip(shifted([0, 0, 0], axis, size / 7)), axisName(axis))),
    { kind: "dot", at: eye, radius: 4, fill: "ink" },
    { kind: "label", at: eye, name: say.figures.eye, tone: "muted", style: "small" },
    { kind: "label", at: plane[3] as Vec4, name: say.figures.cameraPlane, tone: "other", style: "small" },
  ];
}

/** Beside the grip of the near or the far plane. */
export const planeName = (setting: Setting, { id, point, toClip }: Movable): Sketch[number] => ({
  kind: "label",
  at: toClip(point),
  name: sideName(setting, id === "near" ? "near" : "far"),
  tone: "muted",
  style: "small",
});

/** Short rails through a point show where a drag will take it. */
export function rails({ point, toClip }: Movable, axes: readonly number[], length: number, named: boolean): Sketch {
  return axes.flatMap((axis): Sketch => {
    const tip = toClip(shifted(point, axis, length));
    const tail = sum(scaled(toClip(point), 2), scaled(tip, -1));
    return [
      { kind: "path", points: [tail, tip], stroke: "subject", opacity: 0.45 },
      ...(named ? [{ kind: "label", at: tip, name: axisName(axis), tone: "subject", style: "small" } as const] : []),
    ];
  });
}
