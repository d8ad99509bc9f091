// The display list. Positions are in the figure's own coordinates; widths and radii are in screen pixels.
import type { Bytes, Tone } from "../locales/rich.ts";
import type { Palette } from "./palette.ts";
import type { Bounds, Point, Viewport } from "./viewport.ts";

/** A tone follows the theme. Bytes are a colour that is itself the subject. */
export type Paint = Tone | Bytes;

export interface Look {
  readonly stroke?: Paint;
  readonly width?: number;
  readonly dash?: "dashed" | "dotted";
  readonly fill?: Paint;
  /** Of the fill if there is one, else of the stroke. */
  readonly opacity?: number;
}

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** RGBA8, row 0 at y = 0. */
  readonly pixels: Uint8Array;
}

/** A label takes the clearest spot that its placement allows, and is left out if all would collide. */
export type Placement =
  | { readonly near: Point }
  | { readonly at: Point }
  /** Beside the endless line through two points. */
  | { readonly along: readonly [Point, Point] }
  /** Anywhere in a region, whose bounds may be infinite. */
  | { readonly within: Bounds };

export interface Label {
  readonly kind: "label";
  readonly text: string;
  readonly place: Placement;
  readonly tone?: Paint;
  readonly style?: "code" | "strong" | "small";
  /** Its outline, where it does not stand on the theme's own background. */
  readonly halo?: Paint;
}

export type Mark =
  | Label
  | ({
      readonly kind: "path";
      readonly points: readonly Point[];
      readonly closed?: boolean;
      /** Further rings, filled by the even-odd rule. */
      readonly holes?: readonly (readonly Point[])[];
      readonly arrow?: boolean;
    } & Look)
  | ({ readonly kind: "dot"; readonly at: Point; readonly radius: number; readonly square?: boolean } & Look)
  /** The endless line through two points. */
  | ({ readonly kind: "line"; readonly through: readonly [Point, Point] } & Look)
  /** All that lies to the left of that line, with y up. */
  | ({ readonly kind: "half-plane"; readonly through: readonly [Point, Point] } & Look)
  /** Squared paper with numbered axes, at the spacing that handles snap to. */
  | { readonly kind: "grid" }
  /** A picture from (0, 0), one unit a pixel, or stretched over `bounds`. Alpha is ignored unless `translucent`. */
  | {
      readonly kind: "pixels";
      readonly picture: Pixels;
      readonly bounds?: Bounds;
      readonly grid?: boolean;
      readonly translucent?: boolean;
    }
  /** An image of the whole viewport, such as a WebGL2 view. Where `draw` has none, the fallback is drawn. */
  | {
      readonly kind: "layer";
      readonly draw: (viewport: Viewport, palette: Palette) => CanvasImageSource | undefined;
      readonly fallback: () => readonly Mark[];
    };

export const cornersOf = ([left, low, right, high]: Bounds): Point[] => [
  [left, low],
  [right, low],
  [right, high],
  [left, high],
];
