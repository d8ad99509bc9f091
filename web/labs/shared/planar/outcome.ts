// The input and the result, which stay in sight at every step and follow every drag.
import type { ClippedShape, ClipResult } from "../../../engine/clip-result.ts";
import { crowd, thinned } from "../../../figure/crowd.ts";
import { toPoint } from "../../../figure/layout.ts";
import type { Mark } from "../../../figure/marks.ts";
import type { Point } from "../../../figure/viewport.ts";
import { rich, strong, toned } from "../../../locales/rich.ts";
import { type PlanarScene, type PlanarShape, ringsOf } from "../../../scene/planar.ts";
import { type Block, paragraph, remark } from "../../blocks.ts";
import { unbroken } from "../number-format.ts";
import { attributeBlocks } from "./attributes.ts";
import { dot } from "./marks.ts";
import { type Setting, shapeName } from "./setting.ts";

const MAX_LISTED_POINTS = 16;
/** Past so many points, lines are drawn thin. Past so many marks, they are painted once for all steps. */
const CROWD = 500;

const isOnePoint = ([first, ...rest]: readonly unknown[]): boolean =>
  rest.every((point) => String(point) === String(first));

/** The marks of all a Scene's shapes, in a form that stays legible and quick however many there are. */
export function forCrowd({ shapes }: PlanarScene, marks: Mark[]): Mark[] {
  if (marks.length > CROWD) return [crowd(marks)];
  return shapes.reduce((sum, { points }) => sum + points.length, 0) > CROWD ? thinned(marks) : marks;
}

export function inputMarks(shape: PlanarShape): Mark[] {
  if (shape.type === "point") return shape.points.map((point) => dot(point, "faint", 2.5));
  const [points = [], ...holes] = ringsOf(shape).map((ring) => ring.map(toPoint));
  return [{ kind: "path", points, holes, closed: shape.type === "polygon", stroke: "faint", width: 2, dash: "dotted" }];
}

/** A `preview` is the pale version, shown while the shape is still being stepped through. */
export function resultMarks({ type }: PlanarShape, { pieces }: ClippedShape, preview: boolean): Mark[] {
  if (pieces.length === 0) return [];
  const paths = pieces.map((piece) => piece.map(([x = 0, y = 0]): Point => [x, y]));
  if (type === "point")
    return paths.flat().map((at) => ({ kind: "dot", at, radius: 11, fill: "subject", opacity: 0.2 }));
  const [points = [], ...holes] = paths;
  if (type === "line") {
    const touches = paths.filter(isOnePoint);
    return [
      { kind: "path", points, holes, stroke: "subject", ...(preview ? { width: 11, opacity: 0.16 } : { width: 3 }) },
      ...(preview ? [] : touches.flat().map((at) => dot(at, "subject", 5))),
    ];
  }
  const look = preview ? { opacity: 0.1 } : ({ opacity: 0.22, stroke: "subject", width: 2.5 } as const);
  return [{ kind: "path", points, holes, closed: true, fill: "subject", ...look }];
}

function listing({ format, say }: Setting, type: PlanarShape["type"], { exact }: ClippedShape): string {
  let room = MAX_LISTED_POINTS;
  let unlisted = 0;
  const pieces = exact.flatMap((piece) => {
    const shown = piece.slice(0, isOnePoint(piece) ? Math.min(room, 1) : room);
    unlisted += shown.length === 0 || !isOnePoint(piece) ? piece.length - shown.length : 0;
    room -= shown.length;
    return shown.length > 0
      ? shown.map((point) => unbroken(format.exactPoint(point))).join(type === "line" ? " → " : ", ")
      : [];
  });
  return pieces.join(";  ") + (unlisted > 0 ? ` ${say.result.more(unlisted)}` : "");
}

export function resultBlocks(setting: Setting, result: ClipResult, index: number): Block[] {
  const { scene } = setting;
  const say = setting.say.result;
  const [shape, clipped] = [scene.shapes[index], result.shapes[index]];
  if (!shape || !clipped || setting.predicting) return [];
  const { exact, counts } = clipped;
  const title = scene.shapes.length > 1 ? shapeName(setting, index) : say.title;
  const touches =
    shape.type === "line" && scene.window.type !== "segment" && exact.length === 1 && exact.every(isOnePoint);
  const nothing = scene.window.type === "segment" ? say.apart : say.nothing;
  const omitted = result.shapes.reduce((sum, { omittedSteps }) => sum + omittedSteps, 0);
  return [
    paragraph(
      rich`${strong(title)}\u2002${exact.length > 0 ? toned("subject", listing(setting, shape.type, clipped)) : nothing}`,
    ),
    ...(touches ? [remark(say.touches)] : []),
    ...attributeBlocks(setting, shape, clipped),
    remark(say.cost(counts.comparisons, counts.additions, counts.multiplications, counts.divisions)),
    ...(omitted > 0 ? [paragraph(toned("active", say.omitted(omitted)))] : []),
  ];
}
