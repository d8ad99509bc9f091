import type { TurnedFrame } from "../../engine/antialiasing.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Pixels } from "../../figure/marks.ts";
import type { AntialiasingMessages } from "../../locales/antialiasing.ts";
import type { Antialias } from "../../scene/antialias.ts";
import type { AntialiasingScene } from "../../scene/antialiasing.ts";
import type { LabView } from "../lab.ts";
import { type Outline, pictureFigure } from "../shared/picture/figure.ts";
import { ownVertices, type PictureSetting } from "../shared/picture/setting.ts";
import type { Measurement } from "./measurement.ts";
import type { SlicedPicture } from "./sliced-picture.ts";

/** In a larger picture, an outline would hide the very pixels that are being compared. */
const MAX_OUTLINED_SIDE = 16;

/** What every view of the lab needs, for one step. */
export interface Setting extends PictureSetting<AntialiasingScene> {
  readonly words: AntialiasingMessages;
  /** In degrees. */
  readonly turn: number;
  measure(antialias: Antialias): Measurement;
}

export interface Page {
  /** In the order in which they are to be drawn. */
  readonly needs: readonly SlicedPicture[];
  /** Called again as those fill in. */
  content(): Pick<LabView, "stages" | "cards">;
}

/** A light casing would pass for partly covered pixels, so it is kept for a dark background, which needs it. */
function outlineOf({ size, clear: [red, green, blue] = [0, 0, 0, 0] }: AntialiasingScene): Outline {
  if (Math.max(...size) > MAX_OUTLINED_SIDE) return "none";
  return red + green + blue > 1.5 ? "thin" : "cased";
}

/** A picture under its shapes. While they are turned, only the chosen pixel can be moved. */
export function panelFigure(setting: Setting, { width, height, pixels }: Pixels, name: string): Figure {
  const { core, scene, turn } = setting;
  const turned: TurnedFrame = { ...scene, turn };
  const vertices = turn !== 0 && setting.vertices.length > 0 ? ownVertices(core, turned) : setting.vertices;
  const figure = pictureFigure(
    { ...setting, vertices },
    { width, height, pixels },
    { name, outline: outlineOf(scene) },
  );
  return turn === 0 ? figure : { ...figure, handles: figure.handles?.filter(({ shape }) => shape === "cursor") };
}
