// Back-face culling: a named mesh as a draw, and the cross product of one triangle.
import { visibilityErrors } from "../locales/visibility-errors.ts";
import { SceneError } from "../scene/error.ts";
import type { Frame } from "../scene/frame.ts";
import { type DrawsScene, type MeshScene, type MeshSettings, meshSettings } from "../scene/visibility.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { Image } from "./rendering.ts";
import type { Pair, Three } from "./tuples.ts";

export interface Facing {
  readonly draw: number;
  readonly clip: Three<readonly [number, number, number, number]>;
  /** In the window, after snapping. Absent if a corner is not in front of the camera. */
  readonly projected?: { readonly corners: Three<Pair>; readonly u: Pair; readonly v: Pair; readonly cross: number };
  readonly fate: "kept" | "culled" | "outside";
}

/** The mesh and the camera seen from outside, with the mesh's centre at (0, 0). */
export interface Sketch {
  /** From the farthest to the nearest. `back` is towards the camera, and `light` is from 0 to about 1. */
  readonly triangles: readonly {
    readonly index: number;
    readonly corners: Three<Pair>;
    readonly light: number;
    readonly back: boolean;
  }[];
  readonly eye: Pair;
  readonly nearPlane: readonly Pair[];
}

declare module "./core.ts" {
  interface Core {
    meshVertices(mesh: MeshSettings): Answer<{ positions: Float32Array; colors: Float32Array }>;
    meshSketch(mesh: MeshSettings): Answer<Sketch>;
    sketchedTriangleAt(mesh: MeshSettings, x: number, y: number): Answer<number | null>;
    triangleFacing(frame: Frame, triangle: number): Answer<Facing | null>;
    changedByFaceCulling(frame: Frame): Answer<number>;
    frameHeat(frame: Frame): Answer<Image>;
  }
}

const NUMBERS_A_TRIANGLE = 12;

/** The same picture as a Scene of draws. */
export function meshFrame(core: Core, scene: MeshScene): DrawsScene {
  const { version, lab, size, clear = [1, 1, 1, 1], subpixelBits, cull, triangle = 0 } = scene;
  const vertices = unwrap(core.meshVertices(meshSettings(scene)));
  const count = vertices.positions.length / NUMBERS_A_TRIANGLE;
  if (count === 0) throw new SceneError("mesh", (language) => visibilityErrors[language].noArea);
  if (triangle >= count) {
    throw new SceneError("triangle", (language) => visibilityErrors[language].noSuchTriangle(triangle, count));
  }
  return { version, lab, size, clear, subpixelBits, draws: [{ ...vertices, cull, depth: {} }] };
}

export const sketchOf = (core: Core, scene: MeshScene): Sketch => unwrap(core.meshSketch(meshSettings(scene)));

export const sketchedTriangleAt = (core: Core, scene: MeshScene, [x, y]: Pair): number | undefined =>
  unwrap(core.sketchedTriangleAt(meshSettings(scene), x, y)) ?? undefined;

/** Triangles are counted from 0, through all the draws. */
export const facingOf = (core: Core, frame: Frame, triangle: number): Facing | undefined =>
  unwrap(core.triangleFacing(frame, triangle)) ?? undefined;

/** How many pixels would differ if no face were culled. */
export const changedByFaceCulling = (core: Core, frame: Frame): number => unwrap(core.changedByFaceCulling(frame));

export const heatOf = (core: Core, frame: Frame): Image => unwrap(core.frameHeat(frame));
