// The onlooker's camera, which orbits the volume, and the morph from the volume to its cube.
import { tidyStep } from "../../figure/viewport.ts";
import { faceOf } from "./boundaries.ts";
import { apply, type Mat4, matrixOf, scaled, sum, type Vec4, vec4 } from "./homogeneous.ts";
import { Lens } from "./lens.ts";
import type { Setting } from "./setting.ts";

type Angles = readonly [number, number];

export interface Onlooker {
  readonly orbit: Angles;
  /** From clip space to the figure, with the depth growing towards the onlooker. */
  readonly matrix: Mat4;
  readonly lens: Lens;
  /** The same without the morph, so that the frame holds still under the slider. */
  readonly steady: Lens;
  /** The volume's longest extent, in the figure's units. */
  readonly size: number;
  /** What a dragged coordinate snaps to. */
  readonly spacing: number;
}

export const DEFAULT_ORBIT: Record<Setting["kind"], Angles> = {
  box: [28, 18],
  frustum: [66, 22],
  "clip-space": [28, 18],
};

function turned([x, y, z, w]: Vec4, [yaw, pitch]: Angles): Vec4 {
  const [a, b] = [(yaw * Math.PI) / 180, (pitch * Math.PI) / 180];
  const towards = Math.sin(a) * x + Math.cos(a) * z;
  return [
    Math.cos(a) * x - Math.sin(a) * z,
    Math.cos(b) * y - Math.sin(b) * towards,
    Math.sin(b) * y + Math.cos(b) * towards,
    w,
  ];
}

export function onlookerOf(setting: Setting): Onlooker {
  const { scene, core, kind, inverse, nearDepth, morph } = setting;
  const { orbit = DEFAULT_ORBIT[kind] } = scene.display ?? {};

  // Eye space is right-handed. In a box and in the cube, z grows away from the viewer.
  const own = (clip: Vec4): Vec4 => {
    const [x, y, z, w] = apply(inverse, clip);
    return [x, y, kind === "frustum" ? z : -z, w];
  };
  const corners = [...faceOf(setting, "near"), ...faceOf(setting, "far")];
  const mean = (points: readonly Vec4[]) => scaled(points.reduce(sum), 1 / points.length);
  const [cx, cy, cz] = mean(corners.map(own));
  const extents = ([0, 1, 2] as const).map((axis) => corners.map((corner) => own(corner)[axis]));
  const size = Math.max(...extents.map((values) => Math.max(...values) - Math.min(...values)));
  const radius = kind === "frustum" ? 0.36 * size : 0.5 * size;
  const middleW = mean(corners)[3];
  // The pivot is the volume's centre. Adding it back keeps the figure still while the volume is resized.
  const [px, py] = turned([cx, cy, cz, 1], DEFAULT_ORBIT[kind]);

  // A blend of two projective maps is one too, so lines stay straight all through the morph.
  const matrixAt = (share: number) =>
    matrixOf((clip) => {
      const [x, y, z, h] = own(clip);
      const centred: Vec4 = [x - cx * h, y - cy * h, z - cz * h, h];
      const depth = ((1 + nearDepth) / 2) * clip[3] - clip[2];
      const cube = vec4([radius * clip[0], radius * clip[1], radius * depth, clip[3]]);
      const blend = turned(sum(scaled(centred, 1 - share), scaled(cube, share / middleW)), orbit);
      return sum(blend, [px * blend[3], py * blend[3], 0, 0]);
    });
  const lensOf = (matrix: Mat4) => new Lens(core, (clip) => apply(matrix, clip), 100 * size + Math.hypot(px, py));
  const matrix = matrixAt(morph);
  const steady = lensOf(kind === "clip-space" ? matrix : matrixAt(0));
  return { orbit, matrix, lens: lensOf(matrix), steady, size, spacing: tidyStep(size / 20) };
}

/** The angles after a drag, in whole degrees. */
export function anglesAfter([yaw, pitch]: Angles, [right, up]: Angles, degreesPerPixel: number): [number, number] {
  const around = Math.round(yaw - right * degreesPerPixel);
  return [
    around - 360 * Math.round(around / 360),
    Math.min(Math.max(Math.round(pitch - up * degreesPerPixel), -90), 90) + 0,
  ];
}
