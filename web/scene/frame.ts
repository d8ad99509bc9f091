// What every rendering Scene has: a cleared picture and the draws that go into it.
import * as v from "valibot";
import { antialiasSchema, BLEND_SPACES, checkAntialias } from "./antialias.ts";
import { checkDraw, color, drawSchema } from "./draws.ts";
import { refuse } from "./error.ts";
import { commonFields, type fields, integer, tuple } from "./fields.ts";

const MAX_SIDE = 4096;
export const SUBPIXEL_BITS = { usual: 4, most: 8 };

export const frameFields = {
  ...commonFields,
  size: tuple([integer(1, MAX_SIDE), integer(1, MAX_SIDE)]),
  clear: v.optional(color),
  antialias: v.optional(antialiasSchema),
  /** Vertices snap to 1/2^bits of a pixel. */
  subpixelBits: v.optional(integer(0, SUBPIXEL_BITS.most)),
  /** Depth is rounded to this many bits. Without it, it is a 32-bit float. */
  depthBits: v.optional(integer(1, 24)),
  /** What blending works on: the stored sRGB values, or the light that they stand for. */
  blendSpace: v.optional(v.picklist(BLEND_SPACES)),
  draws: v.array(drawSchema),
  /** The pixel in the inspector. */
  pixel: v.optional(tuple([integer(0, MAX_SIDE), integer(0, MAX_SIDE)])),
  /** Shows the reader's GPU beside the core. It changes nothing in the result. */
  compareGpu: v.optional(v.boolean()),
};

export type Frame = v.InferOutput<ReturnType<typeof fields<typeof frameFields>>>;

export function checkFrame<F extends Frame>(frame: F): F {
  const { size, antialias = {}, draws, pixel } = frame;
  checkAntialias(antialias, size, "antialias");
  draws.forEach((draw, i) => {
    checkDraw(draw, `draws[${i}]`);
  });
  if (pixel && (pixel[0] >= size[0] || pixel[1] >= size[1])) refuse("pixel", (say) => say.pixelOutside(...size));
  return frame;
}
