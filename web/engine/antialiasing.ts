// Measuring an anti-aliasing method: its picture in pieces, its error, its memory, and the sum behind one pixel.
import type { Bytes } from "../locales/rich.ts";
import type { Color } from "../scene/draws.ts";
import type { Frame } from "../scene/frame.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { Image } from "./rendering.ts";
import type { Pair } from "./tuples.ts";

/** The pixels x0 ≤ x < x1, y0 ≤ y < y1. */
export type Region = readonly [x0: number, y0: number, x1: number, y1: number];

/** Every call that takes a frame first turns its draws about the picture's centre, by so many degrees. */
export type TurnedFrame = Frame & { readonly turn?: number };

/** A picture or a part of one, and the colours that were computed for it. */
export type Tile = Image & { readonly shaded: number };

export type BufferBytes = Readonly<Record<"color" | "depth" | "stencil", number>>;

/** Over red, green and blue, as shares of the range from 0 to 255. */
export interface PictureError {
  readonly rms: number;
  readonly largest: number;
  readonly picture: Image;
}

/** All that one colour gives to a pixel. */
export interface ResolveTerm {
  readonly color: Bytes;
  /** From 0 to 1, in the space that is averaged. */
  readonly value: Color;
  readonly samples: number;
  readonly weight: number;
}

export interface ResolveSum {
  /** The samples that the filter reaches. The pixel runs from (0, 0) to (1, 1). */
  readonly taps: readonly { readonly position: Pair; readonly color: Bytes; readonly weight: number }[];
  /** The heaviest first. The weights add up to one. */
  readonly terms: readonly ResolveTerm[];
  readonly mean: Color;
}

declare module "./core.ts" {
  interface Core {
    drawTile(frame: Frame, region: Region): Answer<Tile>;
    bufferBytes(frame: Frame): Answer<BufferBytes>;
    pictureError(picture: Image, reference: Image): Answer<PictureError>;
    /** The colour that an error has in an error picture. */
    errorColor(error: number): Bytes;
    resolveSum(frame: Frame, x: number, y: number): Answer<ResolveSum>;
  }
}

export const drawTile = (core: Core, frame: Frame, region: Region): Tile => unwrap(core.drawTile(frame, region));

export const bufferBytes = (core: Core, frame: Frame): BufferBytes => unwrap(core.bufferBytes({ ...frame, draws: [] }));

export const pictureError = (core: Core, picture: Image, reference: Image): PictureError =>
  unwrap(core.pictureError(picture, reference));

export const resolveSum = (core: Core, frame: Frame, [x, y]: Pair): ResolveSum => unwrap(core.resolveSum(frame, x, y));
