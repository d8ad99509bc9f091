// Moving a point of space with a pointer or the arrow keys, which have only two directions.
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { type Point, roundTo } from "../../figure/viewport.ts";
import { type Coordinate, toNumber } from "../../scene/coordinate.ts";
import type { VolumeScene } from "../../scene/volume.ts";
import { axisName, scaled, sum, type Vec4 } from "./homogeneous.ts";
import type { Lens } from "./lens.ts";
import type { Setting } from "./setting.ts";
import { editableVertices } from "./vertices.ts";

/** Keeps a plane that is seen edge-on from throwing its point to infinity. */
const DAMPING = 1e-6;

export interface Movable {
  readonly id: string;
  readonly name: string;
  readonly point: readonly Coordinate[];
  readonly shape: "circle" | "square";
  /** In place of the figure's own. */
  readonly axes?: readonly number[];
  toClip(point: readonly Coordinate[]): Vec4;
  set(point: Coordinate[]): VolumeScene;
}

export const vertices = ({ scene, toClip }: Setting): Movable[] =>
  editableVertices(scene).map((vertex) => ({ ...vertex, shape: "circle", toClip }));

export function windowGrips({ scene, say, toClip }: Setting): Movable[] {
  const { window } = scene;
  const grip = (id: keyof typeof say.grips, point: Coordinate[], set: Movable["set"], axes?: number[]): Movable => ({
    id,
    name: say.grips[id],
    point,
    shape: "square",
    axes,
    toClip,
    set,
  });
  if (window.type === "clip-space") return [];
  if (window.type === "rect") {
    return (["min", "max"] as const).map((end) =>
      grip(end, window[end], (to) => ({ ...scene, window: { ...window, [end]: to } })),
    );
  }
  return (["near", "far"] as const).map((plane) =>
    grip(
      plane,
      [0, 0, -toNumber(window[plane])],
      ([, , z = 0]) => ({ ...scene, window: { ...window, [plane]: 0 - toNumber(z) } }),
      [2],
    ),
  );
}

export const shifted = (point: readonly Coordinate[], axis: number, by: number): number[] =>
  point.map((value, i) => toNumber(value) + (i === axis ? by : 0));

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/**
 * How far to go along each axis to appear at `target`. Landing there means x − target.x · w = 0 and the same for y,
 * which is linear in the distances. Along one axis, least squares gives the nearest point.
 */
function distancesTo(target: Point, image: Vec4, rates: readonly Vec4[]): number[] {
  const miss = ([x, y, , w]: Vec4): Point => [x - target[0] * w, y - target[1] * w];
  const [a = [0, 0] as const, b = [0, 0] as const] = rates.map(miss);
  const damping = DAMPING * (dot(a, a) + dot(b, b));
  const [aa, ab, bb] = [dot(a, a) + damping, dot(a, b), dot(b, b) + damping];
  const [ea, eb] = [-dot(a, miss(image)), -dot(b, miss(image))];
  return [ea * bb - eb * ab, eb * aa - ea * ab].map((value) => value / (aa * bb - ab * ab) || 0);
}

/** `axes` are the one or two that it moves along. With Shift, the arrow keys take the remaining one. */
export function handleOf(
  setting: Setting,
  lens: Lens,
  movable: Movable,
  given: readonly number[],
  spacing: number,
): Handle[] {
  const { id, name, point, shape, axes = given, toClip, set } = movable;
  const at = lens.place(toClip(point));
  if (!at) return [];
  const image = lens.project(toClip(point));
  const rate = (axis: number) => sum(lens.project(toClip(shifted(point, axis, 1))), scaled(image, -1));
  const heading = (axis: number): Point => {
    const [x, y, , w] = rate(axis);
    return [(x - at[0] * w) / image[3], (y - at[1] * w) / image[3]];
  };
  const moved = (along: readonly number[], by: readonly number[], step: number) =>
    set(
      point.map((value, i) =>
        along.includes(i) ? roundTo(toNumber(value) + (by[along.indexOf(i)] ?? 0), step) : value,
      ),
    );

  const nudge: Handle["nudge"] = (direction, { shiftKey, altKey }) => {
    const level = (axis: number) => Math.abs(heading(axis)[0]) / Math.hypot(...heading(axis));
    const [across = 0, upwards = across] = axes.toSorted((a, b) => level(b) - level(a));
    const third = movable.axes ? undefined : [2, 1, 0].find((axis) => !axes.includes(axis));
    const axis = (shiftKey ? third : undefined) ?? (direction[0] === 0 ? upwards : across);
    const agreement = dot(heading(axis), direction);
    const sign = Math.sign(Math.abs(agreement) > 1e-9 ? agreement : direction[0] + direction[1]);
    const step = altKey ? spacing / 10 : spacing;
    return moved([axis], [sign * step], step);
  };
  return [
    {
      id,
      label: setting.say.handle(name, setting.format.point(point), axes.map(axisName)),
      at,
      shape,
      tone: shape === "square" ? "ink" : "subject",
      move: (to) => moved(axes, distancesTo(toPoint(to), image, axes.map(rate)), spacing),
      nudge,
    },
  ];
}
