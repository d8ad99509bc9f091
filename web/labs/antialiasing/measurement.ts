// Each method's picture, cost and error. Pictures are kept for as long as the shapes stay as they are.
import {
  type BufferBytes,
  bufferBytes,
  type PictureError,
  pictureError,
  type TurnedFrame,
} from "../../engine/antialiasing.ts";
import type { Core } from "../../engine/core.ts";
import type { Antialias } from "../../scene/antialias.ts";
import { type Frame, SUBPIXEL_BITS } from "../../scene/frame.ts";
import { SlicedPicture } from "./sliced-picture.ts";

/** The reference has this many samples along each side of a pixel. */
export const REFERENCE_SIDE = 32;
const MAX_KEPT_PIXELS = 2 ** 23;

/** One method on one set of shapes. Its pictures fill in as a `Backlog` draws them. */
export class Measurement {
  private measured: PictureError | undefined;

  constructor(
    private readonly core: Core,
    readonly antialias: Antialias,
    readonly picture: SlicedPicture,
    readonly reference: SlicedPicture,
  ) {}

  get bytes(): BufferBytes {
    return bufferBytes(this.core, this.picture.frame);
  }

  get totalBytes(): number {
    const { color, depth, stencil } = this.bytes;
    return color + depth + stencil;
  }

  /** Nothing until both pictures are done. */
  get error(): PictureError | undefined {
    if (this.picture.done && this.reference.done)
      this.measured ??= pictureError(this.core, this.picture, this.reference);
    return this.measured;
  }
}

/** So that choosing another pixel or method does not start the reference again. */
let last: { shapes: string; pictures: Map<string, SlicedPicture> } | undefined;

export type Measure = (antialias: Antialias, turn: number) => Measurement;

export function measurer(core: Core, scene: Frame): Measure {
  const { version, size, clear, subpixelBits, depthBits, blendSpace, draws } = scene;
  const frame: Frame = { version, size, clear, subpixelBits, depthBits, blendSpace, draws };
  const shapes = JSON.stringify(frame);
  if (last?.shapes !== shapes) last = { shapes, pictures: new Map() };
  const { pictures } = last;

  const pictureOf = (change: Partial<TurnedFrame>): SlicedPicture => {
    const key = JSON.stringify(change);
    const picture = pictures.get(key) ?? new SlicedPicture(core, { ...frame, ...change });
    pictures.delete(key);
    pictures.set(key, picture);
    const room = Math.max(MAX_KEPT_PIXELS / (size[0] * size[1]), 8);
    for (const oldest of pictures.keys()) if (pictures.size > room) pictures.delete(oldest);
    return picture;
  };

  return (antialias, turn) => {
    // The reference is filtered and averaged as the method is, so that the error is that of the sampling alone.
    const { filter = "box", resolve = blendSpace ?? "srgb" } = antialias;
    const finest: Antialias = { method: "ssaa", samples: REFERENCE_SIDE ** 2, filter, resolve };
    const reference = pictureOf({ antialias: finest, turn, subpixelBits: SUBPIXEL_BITS.most });
    return new Measurement(core, antialias, pictureOf({ antialias, turn }), reference);
  };
}
