// The figure and the tools that every Scene with one shape has.
import type { Figure, Handle } from "../../figure/figure.ts";
import type { Mark } from "../../figure/marks.ts";
import { plain, type Rich } from "../../locales/rich.ts";
import { FILL_RULES, fillRuleOf, isLine } from "../../scene/raster.ts";
import { button, type Control, choice } from "../blocks.ts";
import { indexed } from "../shared/number-format.ts";
import { gridMarks, gridNumbers, label, numberedBounds } from "./marks.ts";
import { format, type Setting } from "./setting.ts";

const MAX_NAMED_POINTS = 12;
/** The height of a label, as a share of the picture. */
const LABEL_ROOM = 0.07;

function pointLabels({ scene }: Setting): Mark[] {
  if ("center" in scene || scene.points.length > MAX_NAMED_POINTS) return [];
  if (!isLine(scene)) return scene.points.map((at, i) => label(indexed("P", i), at, "ink"));
  // Above the upper end and below the lower one, where the line has no pixels.
  const room = LABEL_ROOM * Math.max(...scene.size);
  const upper = scene.points[0][1] > scene.points[1][1] ? 0 : 1;
  return scene.points.map(([x, y], i): Mark => {
    const low = i === upper ? y + 0.5 : y - 0.5 - room;
    const within = [x - 4 * room, low, x + 4 * room, low + room] as const;
    return { kind: "label", text: `${indexed("P", i)} ${format.point([x, y])}`, place: { within }, style: "strong" };
  });
}

interface ShapeContent {
  readonly title: Rich;
  /** Under the grid's lines, and over them. */
  readonly pixels: readonly Mark[];
  readonly marks: readonly Mark[];
  readonly handles: readonly Handle[];
}

export function shapeFigure(setting: Setting, { title, pixels, marks, handles }: ShapeContent): Figure {
  const { scene, say, picture } = setting;
  return {
    description: say.figure(say.algorithms[scene.algorithm], ...scene.size, plain(title)),
    bounds: numberedBounds(picture),
    margin: 14,
    navigation: "picture",
    // Only a polygon's vertices can leave the pixel centres.
    snap: scene.algorithm === "scanline" ? 1 : "none",
    marks: [...pixels, ...gridMarks(picture), ...marks, ...pointLabels(setting), ...gridNumbers(picture)],
    handles,
  };
}

export function shapeTools({ scene, say }: Setting): Control[] {
  if (scene.algorithm === "scanline") {
    const { fillRule, rules } = say.scanline;
    return [
      choice(
        fillRule,
        FILL_RULES,
        fillRuleOf(scene),
        (to) => ({ ...scene, fillRule: to }),
        (name) => rules[name],
      ),
    ];
  }
  if (!isLine(scene)) return [];
  const { points, samePixels } = scene;
  const swap = button(say.line.swap, () => ({
    ...scene,
    points: [points[1], points[0]],
    samePixels: samePixels && { offsets: [samePixels.offsets[1], samePixels.offsets[0]] },
  }));
  if (scene.algorithm === "wu" || scene.window) return [swap];
  const toggle: Control = {
    kind: "toggle",
    label: say.samePixels.toggle,
    value: samePixels !== undefined,
    set: (on) => ({ ...scene, samePixels: on ? { offsets: [0.25, -0.25] } : undefined }),
  };
  return [swap, toggle];
}
