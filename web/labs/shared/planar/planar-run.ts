// The page that the lines and polygons labs share.
import { clipPlanar } from "../../../engine/planar.ts";
import type { Mark } from "../../../figure/marks.ts";
import { toned } from "../../../locales/rich.ts";
import type { PlanarScene } from "../../../scene/planar.ts";
import { type Block, heading, paragraph } from "../../blocks.ts";
import type { LabView, Run } from "../../lab.ts";
import { comparisonRun } from "./comparison.ts";
import { forCrowd, resultBlocks, resultMarks } from "./outcome.ts";
import { type PlanarLab, planarFigures, planarView } from "./planar-view.ts";
import type { Setting } from "./setting.ts";
import { without } from "./switching.ts";
import { walkthrough } from "./walkthrough.ts";

/** What the correct version gives, to be seen behind the faulty one. */
function rightAnswer({ core, scene }: Setting): Mark[] {
  const { shapes } = clipPlanar(core, without(scene, "faulty"));
  return scene.shapes
    .flatMap((shape, i) => (shapes[i] ? resultMarks(shape, shapes[i], false) : []))
    .map((mark) =>
      mark.kind === "path" ? { ...mark, stroke: "good", fill: undefined, opacity: 1, dash: "dashed" } : mark,
    );
}

export function planarRun<S extends PlanarScene>(setting: Setting<S>, lab: PlanarLab<S>): Run {
  const { scene, say } = setting;
  if (scene.compare?.length) return comparisonRun(setting, lab);
  const { result, stepCount, at } = walkthrough(setting, lab.explain);
  const behind = scene.faulty ? forCrowd(scene, rightAnswer(setting)) : [];
  const figureOf = planarFigures(setting);

  const view = (position: number): LabView => {
    const moment = at(position);
    const { title, blocks, pseudocode, lines, marks, working = [], shapeIndex } = moment;
    const cards: Block[][] = [
      [heading(title), ...blocks],
      pseudocode.length > 0 ? [{ kind: "pseudocode", lines: pseudocode, current: lines }] : [],
      [
        ...working,
        ...resultBlocks(setting, result, shapeIndex),
        ...(scene.faulty ? [paragraph(toned("good", say.faulty.rightAnswer))] : []),
      ],
    ];
    const figure = figureOf({ ...moment, marks: [...behind, ...marks] });
    return planarView(setting, lab, {
      stages: [
        { figure, title: scene.faulty ? toned("bad", say.faulty.title(say.algorithms[scene.algorithm])) : undefined },
      ],
      cards: cards.filter((card) => card.length > 0),
    });
  };
  return { result, stepCount, view };
}
