// A Scene whose geometry was refused stays on the screen, with the place marked and a way out.
import { generalAlgorithm, outlineAt } from "../../../engine/planar-refusals.ts";
import type { Mark } from "../../../figure/marks.ts";
import type { SceneError } from "../../../scene/error.ts";
import { edgeOf, type PlanarScene, ringsOf } from "../../../scene/planar.ts";
import { type Button, button, heading, paragraph } from "../../blocks.ts";
import type { Remedy } from "../../lab.ts";
import { rectAround } from "./editing.ts";
import { labelAt, spotlight, stroke } from "./marks.ts";
import { type PlanarLab, planarFigures, planarView } from "./planar-view.ts";
import type { Setting } from "./setting.ts";
import { withAlgorithms, without } from "./switching.ts";

type Fault = NonNullable<SceneError["fault"]>;

function faultMarks({ scene, say }: Setting, field: string, { cause, places }: Fault): Mark[] {
  const outline = outlineAt(scene, field);
  const look = { stroke: "bad", width: 4 } as const;
  switch (cause) {
    case "concave-window":
      return places.flatMap((vertex) => spotlight(edgeOf(outline, vertex).ends[0], say.remedy.concave, "bad"));
    case "self-crossing":
    case "inside-out":
      return places.flatMap((edge) => {
        const { ends } = edgeOf(outline, edge);
        return [stroke(ends, { ...look, arrow: true }), labelAt(ends[0], say.remedy.edge(edge), "bad")];
      });
    case "misplaced-hole":
    case "window-holes":
      return ringsOf(outline)
        .filter((_, ring) => (places.length > 0 ? places.includes(ring) : ring > 0))
        .map((hole) => stroke(hole, { ...look, closed: true }));
    default:
      return [];
  }
}

function waysOut<S extends PlanarScene>({ scene, say }: Setting<S>, field: string, { cause }: Fault): Button[] {
  const use = (algorithm: S["algorithm"]) =>
    button(say.remedy.use(say.algorithms[algorithm]), () => ({ ...withAlgorithms(scene, [algorithm]), step: 1 }));
  const boxed = button(say.remedy.rectangle, () => ({ ...scene, window: rectAround(scene.window) }));
  switch (cause) {
    case "concave-window":
    case "window-holes":
      return [use(generalAlgorithm(scene))];
    case "needs-rect":
      return [use("cyrus-beck"), boxed];
    case "self-crossing":
    case "inside-out":
      return field === "window" ? [] : [use("sutherland-hodgman")];
    case "needs-triangle":
    case "too-many-boundaries":
      return [button(say.remedy.wholePolygons, () => without(scene, "triangulate"))];
    default:
      return [];
  }
}

export function planarRemedy<S extends PlanarScene>(
  setting: Setting<S>,
  lab: PlanarLab<S>,
  { field, fault }: SceneError,
): Remedy | undefined {
  if (!fault || fault.cause === "empty-window" || !/^(window|shapes)/.test(field)) return undefined;
  const say = setting.say.remedy;
  const figure = planarFigures(setting)({ title: say.title, marks: faultMarks(setting, field, fault) });
  return {
    buttons: waysOut(setting, field, fault),
    view: planarView(setting, lab, { stages: [{ figure }], cards: [[heading(say.title), paragraph(say.text)]] }),
  };
}
