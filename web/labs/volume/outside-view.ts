// The volume and the shapes as an onlooker sees them.
import type { Figure } from "../../figure/figure.ts";
import { boundsOf } from "../../figure/viewport.ts";
import type { DRAG_AXES } from "../../scene/volume.ts";
import { faceOf, volumePoint } from "./boundaries.ts";
import { handleOf, type Movable, shifted, vertices, windowGrips } from "./handles.ts";
import type { Vec4 } from "./homogeneous.ts";
import type { Sketch } from "./lens.ts";
import { meshGrip, pickTriangle, seams } from "./mesh-marks.ts";
import type { Focus } from "./moment.ts";
import { anglesAfter, type Onlooker } from "./onlooker.ts";
import { AXIS_REACH, boxScenery, cameraPlane, cameraScenery, edges, litFace, planeName, rails } from "./scenery.ts";
import { type Setting, withDisplay } from "./setting.ts";
import { ringsOf } from "./vertices.ts";
import { volumeLayer } from "./volume-layer.ts";

const DEGREES_PER_PIXEL = 0.4;
const MAX_RAILS = 6;

export const dragAxes = ({ scene, kind }: Setting): (typeof DRAG_AXES)[number] =>
  scene.display?.drag ?? (kind === "frustum" ? "xz" : "xy");

/** What must fit into the figure. */
function landmarks(setting: Setting, meshCentre: readonly Movable[]): Vec4[] {
  const { scene, kind, toClip } = setting;
  const volume = [...faceOf(setting, "near"), ...faceOf(setting, "far")];
  const axisTips = [volumePoint(setting, AXIS_REACH, -1, -1), volumePoint(setting, -1, AXIS_REACH, -1)];
  // Near w = 0 a point's image is as far away as one likes.
  if (kind === "clip-space") return [...volume, ...axisTips];
  const radius = scene.mesh?.radius ?? 1;
  return [
    ...volume,
    ...(kind === "frustum" ? cameraPlane(setting) : axisTips),
    ...scene.shapes.flatMap((shape) => ringsOf(shape).flat()).map((point) => toClip(point)),
    ...meshCentre.flatMap((grip) =>
      [0, 1, 2].flatMap((axis) =>
        [-radius, radius].map((by) => grip.toClip(shifted(grip.point, axis, axis === 1 ? by / 2 : by))),
      ),
    ),
  ];
}

/** `shapes` is the sketch that all the views share. */
export function outsideView(setting: Setting, onlooker: Onlooker, focus: Focus, shapes: Sketch): Figure {
  const { scene, say, kind, result, whole, morph } = setting;
  const small = kind === "clip-space";
  const { lens, steady, size, spacing, orbit } = onlooker;
  const meshCentre = whole ? meshGrip(setting, whole) : [];
  const points = [...vertices(setting), ...meshCentre];
  const axes = [...dragAxes(setting)].map((name) => "xyz".indexOf(name));
  const bounds = boundsOf(
    landmarks(setting, meshCentre)
      .map((clip) => steady.place(clip))
      .filter((at) => at !== undefined),
  );

  const scenery = kind === "frustum" ? cameraScenery(setting, size) : boxScenery(setting);
  const guides =
    points.length > MAX_RAILS || small
      ? []
      : points.flatMap((point, i) => rails(point, axes, size / 12, i === points.length - 1));
  const lit = focus.lit ? litFace(setting, focus.lit, focus.space) : [];
  const grips = morph === 0 ? windowGrips(setting) : [];
  const gripNames = kind === "frustum" ? grips.map((grip) => planeName(setting, grip)) : [];
  const sketch = [...scenery, ...edges(setting, lens), ...seams(result.mesh), ...lit, ...guides, ...shapes];
  // Earlier labels get the better spots.
  const labelsFirst = [
    ...sketch.filter((item) => item.kind !== "label"),
    ...[shapes, lit, scenery, gripNames, guides].flat().filter((item) => item.kind === "label"),
  ];
  return {
    description: say.figures.outside(say.windows[scene.window.type], focus.summary),
    bounds,
    margin: small ? 12 : 26,
    navigation: small ? undefined : "plane",
    snap: "none",
    marks: [volumeLayer(setting, onlooker, bounds, focus.lit, whole), ...lens.marks(labelsFirst, small)],
    handles: [...points, ...grips].flatMap((movable) => handleOf(setting, lens, movable, axes, spacing)),
    drag: (by) => withDisplay(scene, { orbit: anglesAfter(orbit, by, DEGREES_PER_PIXEL) }),
    pick: (at) => whole && result.mesh && pickTriangle(scene, lens, at, [result.mesh, whole]),
  };
}
