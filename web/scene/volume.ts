// Scenes of the lab that clips in 3D and in clip space.
import * as v from "valibot";
import { type VolumeErrors, volumeErrors } from "../locales/volume-errors.ts";
import { toNumber } from "./coordinate.ts";
import { SceneError } from "./error.ts";
import { between, commonFields, coordinate, fields, integer, listOf, sideOrder, tuple } from "./fields.ts";
import { MAX_POINTS } from "./limits.ts";
import { parse } from "./parse.ts";
import { checkBox, checkShapes, shapeSchema } from "./shapes.ts";

const IN_PLACE = ["cohen-sutherland", "liang-barsky", "sutherland-hodgman"] as const;
const VOLUME_ALGORITHMS = [...IN_PLACE, "two-stage", "homogeneous", "after-divide"] as const;
export const DEPTH_RANGES = ["negative-one-to-one", "zero-to-one"] as const;
export const SURFACES = ["torus", "sphere", "terrain"] as const;
export const MESH_PAINTS = ["color", "normal", "texture"] as const;
export const DRAG_AXES = ["xz", "xy", "yz", "x", "y", "z"] as const;
export const MIN_DETAIL = 3;
export const MAX_DETAIL = 100;

const corner = tuple([coordinate, coordinate, coordinate]);
const angles = tuple([between(-360, 360), between(-90, 90)]);
const distance = between(-1e9, 1e9);
const depth = v.optional(v.picklist(DEPTH_RANGES));

const window = v.variant("type", [
  fields({ type: v.literal("rect"), min: corner, max: corner }),
  fields({
    type: v.literal("frustum"),
    left: coordinate,
    right: coordinate,
    bottom: coordinate,
    top: coordinate,
    near: coordinate,
    far: coordinate,
    depth,
  }),
  fields({
    type: v.literal("perspective"),
    /** The vertical field of view, in degrees. */
    fovy: between(1, 179),
    aspect: coordinate,
    near: coordinate,
    far: coordinate,
    depth,
  }),
  fields({ type: v.literal("clip-space"), depth }),
]);

const notation = fields({
  bits: v.optional(sideOrder("LRBTNF", "boxSides")),
  order: v.optional(sideOrder("LRBTNF", "boxSides")),
  y: v.optional(v.picklist(["up", "down"])),
  numbers: v.optional(v.picklist(["fractions", "decimals"])),
  planes: v.optional(v.picklist(["near-far", "front-back"])),
});

const mesh = fields({
  surface: v.picklist(SURFACES),
  detail: v.optional(integer(MIN_DETAIL, MAX_DETAIL)),
  centre: v.optional(tuple([distance, distance, distance])),
  radius: v.optional(between(0.01, 1e9)),
  turn: v.optional(angles),
  look: v.optional(angles),
  paint: v.optional(v.picklist(MESH_PAINTS)),
  /** The one that is stepped through, counted from 0. */
  triangle: v.optional(integer(0, 2 * MAX_DETAIL ** 2)),
});

/** How the lab shows the Scene. None of it changes the result. */
const display = fields({
  orbit: v.optional(angles),
  morph: v.optional(between(0, 1)),
  drag: v.optional(v.picklist(DRAG_AXES)),
  diagram: v.optional(v.picklist(["x", "y", "z"])),
});

export const volumeScene = fields({
  ...commonFields,
  lab: v.literal("volume"),
  algorithm: v.picklist(VOLUME_ALGORITHMS),
  window,
  /** How many coordinates a point has depends on the window, and is checked afterwards. */
  shapes: listOf(shapeSchema(v.array(coordinate)), 0, MAX_POINTS),
  mesh: v.optional(mesh),
  notation: v.optional(notation),
  display: v.optional(display),
});

export type VolumeScene = v.InferOutput<typeof volumeScene>;
export type VolumeAlgorithm = VolumeScene["algorithm"];
export type VolumeWindow = VolumeScene["window"];
export type VolumeShape = VolumeScene["shapes"][number];
export type VolumeMesh = v.InferOutput<typeof mesh>;
export type VolumeNotation = Required<v.InferOutput<typeof notation>>;

export function volumeNotation({ notation = {} }: VolumeScene): VolumeNotation {
  const { bits = "FNTBRL", order = "LRBTNF", y = "up", numbers = "fractions", planes = "near-far" } = notation;
  return { bits, order, y, numbers, planes };
}

export function meshSettings(given: VolumeMesh): VolumeMesh & Required<Omit<VolumeMesh, "triangle">> {
  const { detail = 12, centre = [0, 0, 0], radius = 1, turn = [0, 0], look = [0, 0], paint = "color" } = given;
  return { ...given, detail, centre, radius, turn, look, paint };
}

export function algorithmsFor({ type }: VolumeWindow): readonly VolumeAlgorithm[] {
  if (type === "rect") return IN_PLACE;
  return type === "clip-space" ? [...IN_PLACE, "homogeneous"] : VOLUME_ALGORITHMS;
}

function refuseVolume(field: string, reason: (say: VolumeErrors) => string): never {
  throw new SceneError(field, (language) => reason(volumeErrors[language]));
}

/** Refuses a frustum that is plainly empty. The core decides exactly between values that round to the same double. */
function checkWindow(given: VolumeWindow): void {
  if (given.type === "rect") checkBox(given);
  if (!("near" in given)) return;
  const above = (field: keyof VolumeErrors["empty"], value: number | string, limit: number | string) => {
    if (value === limit || toNumber(value) < toNumber(limit))
      refuseVolume(`window.${field}`, (say) => say.empty[field]);
  };
  above("near", given.near, 0);
  above("far", given.far, given.near);
  if (given.type === "perspective") {
    above("aspect", given.aspect, 0);
  } else {
    above("right", given.right, given.left);
    above("top", given.top, given.bottom);
  }
}

function checkDimensions({ shapes, window: { type } }: VolumeScene): void {
  const homogeneous = type === "clip-space";
  const check = (points: readonly unknown[][], field: string) => {
    const at = points.findIndex(({ length }) => length !== (homogeneous ? 4 : 3));
    if (at >= 0) refuseVolume(`${field}[${at}]`, (say) => say.coordinates(points[at]?.length ?? 0, homogeneous));
  };
  for (const [i, { points, holes = [] }] of shapes.entries()) {
    check(points, `shapes[${i}].points`);
    for (const [j, hole] of holes.entries()) check(hole, `shapes[${i}].holes[${j}]`);
  }
}

export function checkVolumeScene(input: unknown): VolumeScene {
  const scene = parse(volumeScene, input);
  const { algorithm, window: given } = scene;
  checkWindow(given);
  const allowed = algorithmsFor(given);
  if (!allowed.includes(algorithm))
    refuseVolume("algorithm", (say) => say.needsFrustum(algorithm, given.type, allowed.join(", ")));
  if (scene.mesh && given.type === "clip-space") refuseVolume("mesh", (say) => say.meshInClipSpace);
  checkDimensions(scene);
  checkShapes(scene.shapes, algorithm, ["point", "line", "polygon"]);
  return scene;
}
