// Dragging the shape: its points or radii, and the whole of it.
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { boundsOf, centreOf, type Point } from "../../figure/viewport.ts";
import { type CurveScene, radiiOf } from "../../scene/raster.ts";
import { indexed } from "../shared/number-format.ts";
import { moved, nearestPixel, type PointsScene, pair, translated, withPoints, withRadius } from "./editing.ts";
import { curvePoints } from "./outline.ts";
import { format, type Setting } from "./setting.ts";

/** A handle that stays on pixel centres, also while snapping is off. */
export function onPixels(handle: Handle): Handle {
  const nudge: Handle["nudge"] = ([dx, dy], { shiftKey }) => {
    const by: Point = shiftKey ? [5 * dx, 5 * dy] : [dx, dy];
    return handle.move(moved(toPoint(handle.at), by), by);
  };
  return { ...handle, nudge, move: (to, by) => handle.move(nearestPixel(to), nearestPixel(by)) };
}

function pointHandles({ say }: Setting, scene: PointsScene): Handle[] {
  const { points } = scene;
  const isPolygon = scene.algorithm === "scanline";
  const vertices = points.map(
    (at, i): Handle => ({
      id: `point ${i}`,
      label: say.handles.at(indexed("P", i), format.point(at)),
      at,
      shape: "circle",
      move: (to) => withPoints(scene, points.with(i, pair(toPoint(to)))),
      remove: points.length > 3 ? () => withPoints(scene, points.toSpliced(i, 1)) : undefined,
    }),
  );
  const grip: Handle = {
    id: "shape",
    label: say.handles.whole,
    at: centreOf(boundsOf(points)),
    shape: "grip",
    body: { points, closed: isPolygon },
    move: (_, by) => translated(scene, by),
  };
  return isPolygon ? [...vertices, grip] : [...vertices, grip].map(onPixels);
}

function curveHandles(setting: Setting, scene: CurveScene): Handle[] {
  const { say } = setting;
  const { center } = scene;
  const radii = radiiOf(scene);
  const radius = (axis: 0 | 1, name: string): Handle => ({
    id: `radius ${axis}`,
    label: say.handles.radius(name, radii[axis]),
    at: moved(center, axis === 0 ? [radii[0], 0] : [0, -radii[1]]),
    shape: "circle",
    move: (to) => withRadius(scene, axis, Math.abs(toPoint(to)[axis] - center[axis])),
  });
  const centre: Handle = {
    id: "centre",
    label: say.handles.at(say.handles.center, format.point(center)),
    at: center,
    shape: "circle",
    move: (_, by) => translated(scene, by),
  };
  const body = { points: curvePoints(setting, scene), closed: false };
  const grip: Handle = {
    ...centre,
    id: "shape",
    label: say.handles.whole,
    at: moved(center, [-radii[0], 0]),
    shape: "grip",
    body,
  };
  return [centre, ...("radius" in scene ? [radius(0, "r")] : [radius(0, "a"), radius(1, "b")]), grip].map(onPixels);
}

export function shapeHandles(setting: Setting): Handle[] {
  const { scene } = setting;
  return "center" in scene ? curveHandles(setting, scene) : pointHandles(setting, scene);
}
