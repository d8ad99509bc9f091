// The figure and the toolbar that every view of the lines and polygons labs has.
import type { Figure } from "../../../figure/figure.ts";
import type { Mark } from "../../../figure/marks.ts";
import { plain } from "../../../locales/rich.ts";
import type { PlanarScene } from "../../../scene/planar.ts";
import { type Block, type Control, choice } from "../../blocks.ts";
import type { LabView } from "../../lab.ts";
import { addedAt } from "./adding.ts";
import { compareDrawer } from "./compare-drawer.ts";
import type { Explainer, Moment } from "./explainer.ts";
import { planarHandles } from "./handles.ts";
import { notationDrawer } from "./notation-drawer.ts";
import { numbersDrawer } from "./numbers-drawer.ts";
import { forCrowd, inputMarks } from "./outcome.ts";
import type { Setting } from "./setting.ts";
import { withAlgorithm } from "./switching.ts";
import { cornerLabels, sceneBounds, windowMarks } from "./window.ts";

/** What differs between the two labs. */
export interface PlanarLab<S extends PlanarScene> {
  readonly algorithms: readonly S["algorithm"][];
  readonly hint: string;
  readonly explain: Explainer<S>;
  readonly tools?: readonly Control[];
  /** More for the drawer in which algorithms are compared. */
  readonly comparing?: readonly Block[];
}

/** Makes the figure of any step. What all steps share is worked out once. */
export function planarFigures(setting: Setting): (step: Pick<Moment, "title" | "marks" | "namesCorners">) => Figure {
  const { scene, say, notation } = setting;
  const names = scene.window.type === "rect" ? [] : cornerLabels(scene.window);
  const backdrop: Mark[] = [
    { kind: "grid" },
    ...windowMarks(setting),
    ...forCrowd(scene, scene.shapes.flatMap(inputMarks)),
  ];
  const [bounds, handles] = [sceneBounds(scene), planarHandles(setting)];
  return ({ title, marks, namesCorners }) => ({
    description: say.figure(say.algorithms[scene.algorithm], scene.shapes.length, plain(title)),
    bounds,
    y: notation.y,
    margin: 48,
    navigation: "plane",
    marks: [...backdrop, ...marks, ...(namesCorners ? [] : names)],
    handles,
    add: (at) => addedAt(scene, at),
  });
}

/** The toolbar around any figures and cards. */
export function planarView<S extends PlanarScene>(
  setting: Setting<S>,
  lab: PlanarLab<S>,
  body: Pick<LabView, "stages" | "cards"> & Partial<LabView>,
): LabView {
  const { scene, say } = setting;
  return {
    heading: choice(
      say.algorithm,
      lab.algorithms,
      scene.algorithm,
      (algorithm) => ({ ...withAlgorithm(scene, algorithm), step: 1 }),
      (name) => say.algorithms[name],
    ),
    hint: lab.hint,
    tools: lab.tools,
    drawers: [numbersDrawer(setting), notationDrawer(setting), compareDrawer(setting, lab.algorithms, lab.comparing)],
    ...body,
  };
}
