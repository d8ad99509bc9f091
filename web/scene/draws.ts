// One draw call of a rendering Scene, under WebGL2's names.
import * as v from "valibot";
import { antialiasErrors } from "../locales/antialias-errors.ts";
import { refuse, refuseValue, SceneError } from "./error.ts";
import { between, fields, integer, kind, listOf, tuple } from "./fields.ts";
import { TOTALS } from "./limits.ts";

export const MODES = [
  "TRIANGLES",
  "TRIANGLE_STRIP",
  "TRIANGLE_FAN",
  "LINES",
  "LINE_STRIP",
  "LINE_LOOP",
  "POINTS",
] as const;
export const CULL_FACES = ["FRONT", "BACK", "FRONT_AND_BACK"] as const;
export const COMPARISONS = ["NEVER", "LESS", "EQUAL", "LEQUAL", "GREATER", "NOTEQUAL", "GEQUAL", "ALWAYS"] as const;
export const STENCIL_OPERATIONS = [
  "KEEP",
  "ZERO",
  "REPLACE",
  "INCR",
  "INCR_WRAP",
  "DECR",
  "DECR_WRAP",
  "INVERT",
] as const;
export const BLEND_EQUATIONS = ["FUNC_ADD", "FUNC_SUBTRACT", "FUNC_REVERSE_SUBTRACT", "MIN", "MAX"] as const;
export const BLEND_FACTORS = [
  "ZERO",
  "ONE",
  "SRC_COLOR",
  "ONE_MINUS_SRC_COLOR",
  "DST_COLOR",
  "ONE_MINUS_DST_COLOR",
  "SRC_ALPHA",
  "ONE_MINUS_SRC_ALPHA",
  "DST_ALPHA",
  "ONE_MINUS_DST_ALPHA",
  "CONSTANT_COLOR",
  "ONE_MINUS_CONSTANT_COLOR",
  "CONSTANT_ALPHA",
  "ONE_MINUS_CONSTANT_ALPHA",
  "SRC_ALPHA_SATURATE",
] as const;

const LARGEST_FLOAT = 3.4028234663852886e38;
const MAX_POINT_SIZE = 1024;
const MAX_SPOKES = 360;
const MAX_SPOKE_VERTICES = 96;
const MAX_SQUARES = 1024;
const INT_MAX = 2 ** 31 - 1;

const int32 = integer(-INT_MAX - 1, INT_MAX);
const float = between(-LARGEST_FLOAT, LARGEST_FLOAT);
export const color = tuple([float, float, float, float]);

/** Its numbers are checked in one quick loop, by `checkDraw`. */
const vertexArray = v.custom<number[] | Float32Array>(
  (list) => Array.isArray(list) || list instanceof Float32Array,
  kind("vertexArray"),
);

const factor = v.optional(v.picklist(BLEND_FACTORS));
const equation = v.optional(v.picklist(BLEND_EQUATIONS));
const comparison = v.optional(v.picklist(COMPARISONS));
const operation = v.optional(v.picklist(STENCIL_OPERATIONS));
const bitMask = v.optional(integer(-(2 ** 31), 2 ** 32 - 1));

export const drawSchema = fields({
  mode: v.optional(v.picklist(MODES)),
  positions: v.optional(vertexArray),
  /** In place of `positions`: [x, y] in pixels, or [x, y, z] with z from -1 to 1. */
  points: v.optional(listOf(listOf(between(-1e30, 1e30), 2, 3), 0, TOTALS.pixelPoints)),
  colors: v.optional(vertexArray),
  /** In place of `colors`: one for every vertex. */
  color: v.optional(color),
  /** The side of a point's square, in pixels. */
  pointSize: v.optional(between(1, MAX_POINT_SIZE)),
  /** Draws this many copies, turned evenly about the first vertex. */
  spokes: v.optional(integer(1, MAX_SPOKES)),
  /** Paints a checkerboard. The red and green of `colors` are then texture coordinates, from 0 to 1. */
  checker: v.optional(
    fields({ squares: v.optional(integer(1, MAX_SQUARES)), even: v.optional(color), odd: v.optional(color) }),
  ),
  cull: v.optional(v.picklist(CULL_FACES)),
  frontFace: v.optional(v.picklist(["CCW", "CW"])),
  scissor: v.optional(tuple([int32, int32, integer(0, INT_MAX), integer(0, INT_MAX)])),
  stencil: v.optional(
    fields({
      func: comparison,
      ref: v.optional(int32),
      mask: bitMask,
      writeMask: bitMask,
      fail: operation,
      zfail: operation,
      zpass: operation,
    }),
  ),
  depth: v.optional(fields({ func: comparison, write: v.optional(v.boolean()) })),
  blend: v.optional(
    fields({
      src: factor,
      dst: factor,
      equation,
      srcAlpha: factor,
      dstAlpha: factor,
      equationAlpha: equation,
      color: v.optional(color),
    }),
  ),
  colorMask: v.optional(tuple([v.boolean(), v.boolean(), v.boolean(), v.boolean()])),
});

export type Draw = v.InferOutput<typeof drawSchema>;
export type Blend = NonNullable<Draw["blend"]>;
export type Stencil = NonNullable<Draw["stencil"]>;
export type Checker = NonNullable<Draw["checker"]>;
export type Color = v.InferOutput<typeof color>;

export const vertexCount = (draw: Draw): number => draw.points?.length ?? (draw.positions?.length ?? 0) / 4;

export const drawsTriangles = ({ mode = "TRIANGLES" }: Draw): boolean => mode.startsWith("TRIANGLE");

export function checkDraw(draw: Draw, field: string): void {
  const { positions, points, colors, blend } = draw;
  if (positions && points) refuse(field, (say) => say.oneOfTwo("positions", "points"));
  if (!positions && !points) refuse(`${field}.positions`, (say) => say.noVertices);
  if (colors && draw.color) refuse(field, (say) => say.oneOfTwo("colors", "color"));
  if (positions) checkVertexArray(positions, `${field}.positions`);
  if (colors) {
    checkVertexArray(colors, `${field}.colors`);
    const vertices = vertexCount(draw);
    if (colors.length !== 4 * vertices) refuse(`${field}.colors`, (say) => say.colorCount(colors.length, vertices));
  }
  if (draw.spokes) checkSpokes(draw, `${field}.spokes`);
  if (draw.checker && !colors) {
    throw new SceneError(`${field}.checker`, (language) => antialiasErrors[language].checkerCoordinates);
  }
  const uses = (constant: string) => blend?.src?.endsWith(constant) || blend?.dst?.endsWith(constant);
  if (uses("CONSTANT_COLOR") && uses("CONSTANT_ALPHA")) refuse(`${field}.blend`, (say) => say.constantFactors);
}

const SPOKE_MODES: Partial<Record<(typeof MODES)[number], number>> = { TRIANGLES: 3, LINES: 2, POINTS: 1 };

function checkSpokes(draw: Draw, field: string): void {
  const each = SPOKE_MODES[draw.mode ?? "TRIANGLES"];
  const modes = Object.keys(SPOKE_MODES).join(", ");
  if (!each) throw new SceneError(field, (language) => antialiasErrors[language].spokeModes(modes));
  const count = vertexCount(draw);
  if (count % each === 0 && count <= MAX_SPOKE_VERTICES) return;
  throw new SceneError(field, (language) => antialiasErrors[language].spokeVertices(count, each, MAX_SPOKE_VERTICES));
}

/** Floats cannot overflow a double, so the sum is finite exactly if they all are. It is the quickest way to tell. */
function sumOf(vertices: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < vertices.length; i += 4) {
    sum +=
      (vertices[i] as number) + (vertices[i + 1] as number) + (vertices[i + 2] as number) + (vertices[i + 3] as number);
  }
  return sum;
}

function checkVertexArray(numbers: ArrayLike<unknown>, field: string): void {
  if (numbers.length % 4 !== 0) refuse(field, (say) => say.notFourEach(numbers.length));
  if (numbers instanceof Float32Array && Number.isFinite(sumOf(numbers))) return;
  for (let i = 0; i < numbers.length; i++) {
    const value = numbers[i];
    const fits = typeof value === "number" && Math.abs(value) <= LARGEST_FLOAT;
    if (!fits) refuseValue(`${field}[${i}]`, value, (say) => say.float32);
  }
}
