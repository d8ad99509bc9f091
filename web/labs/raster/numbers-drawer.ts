// Typing the shape and the picture.
import type { RasterMessages } from "../../locales/raster.ts";
import { type CurveScene, MAX_VERTICES, type ShapeScene } from "../../scene/raster.ts";
import { type Block, button, remark } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { indexed } from "../shared/number-format.ts";
import { numberRow } from "../shared/number-row.ts";
import { fitted, type Pair, pair, subdivided, withPoints } from "./editing.ts";
import type { Setting } from "./setting.ts";

export const pointRow = (name: string, field: string, at: Pair, set: (to: Pair) => ShapeScene) =>
  numberRow(name, field, ["x", "y"], at, (to) => set(pair(to)));

/** A row for each point. A polygon, which has more than two, can gain and lose some. */
export function pointRows(
  { numbers: say }: RasterMessages,
  { letter, field, most }: { letter: string; field: string; most: number },
  points: readonly Pair[],
  set: (points: Pair[]) => ShapeScene,
): Block[] {
  const rows = points.map((at, i): Block => {
    const name = indexed(letter, i);
    const remove = points.length > 3 ? button(say.remove(name), () => set(points.toSpliced(i, 1))) : undefined;
    return { ...pointRow(name, `${field}[${i}]`, at, (to) => set(points.with(i, to))), remove };
  });
  return points.length > 2 && points.length < most ? [...rows, button(say.add, () => set(subdivided(points)))] : rows;
}

const curveRows = (say: RasterMessages, scene: CurveScene): Block[] => [
  pointRow(say.handles.center, "center", scene.center, (center) => ({ ...scene, center })),
  "radius" in scene
    ? numberRow(say.numbers.radius, "radius", ["r"], [scene.radius], ([radius = 0]) => ({ ...scene, radius }))
    : numberRow(say.numbers.radii, "radii", ["a", "b"], scene.radii, (radii) => ({ ...scene, radii: pair(radii) })),
];

export function numbersDrawer({ scene, say }: Setting, more: readonly Block[] = []): Drawer {
  const blocks = () => [
    ...("center" in scene
      ? curveRows(say, scene)
      : pointRows(say, { letter: "P", field: "points", most: MAX_VERTICES }, scene.points, (points) =>
          withPoints(scene, points),
        )),
    ...more,
    remark(say.numbers.help),
    numberRow(say.numbers.size, "size", ["w", "h"], scene.size, (size) => ({ ...scene, size: pair(size) })),
    pointRow(say.numbers.origin, "origin", scene.origin ?? [0, 0], (origin) => ({ ...scene, origin })),
    button(say.numbers.fit, () => fitted(scene)),
  ];
  return { id: "numbers", label: say.numbers.title, blocks };
}
