// What a painter gets: a figure laid out in screen pixels, with y down.
import type { Label, Look, Paint, Pixels } from "./marks.ts";
import type { Bounds, Point } from "./viewport.ts";

export interface Text {
  readonly kind: "text";
  readonly text: string;
  readonly centre: Point;
  readonly size: number;
  readonly tone: Paint;
  readonly style: Label["style"];
  /** An outline, to stay legible over lines. */
  readonly halo?: Paint;
}

export type Drawing =
  | Text
  | ({ readonly kind: "outline"; readonly rings: readonly (readonly Point[])[]; readonly closed: boolean } & Look)
  | ({ readonly kind: "circle"; readonly centre: Point; readonly radius: number } & Look)
  /** `from` is the corner of the picture's first pixel, and `to` that of its last. */
  | {
      readonly kind: "pixels";
      readonly picture: Pixels;
      readonly from: Point;
      readonly to: Point;
      readonly translucent: boolean;
    }
  | { readonly kind: "image"; readonly image: CanvasImageSource; readonly bounds: Bounds };

/** The width of a text, in screen pixels. */
export type Measure = (text: string, size: number, style: Label["style"]) => number;
