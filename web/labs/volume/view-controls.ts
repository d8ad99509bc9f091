// Setting up the views: under the figure, and in a drawer.
import { DRAG_AXES } from "../../scene/volume.ts";
import { type Block, button, choice, remark, row } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { numberRow } from "../shared/number-row.ts";
import { DEFAULT_ORBIT, type Onlooker } from "./onlooker.ts";
import { dragAxes } from "./outside-view.ts";
import { type Setting, withDisplay } from "./setting.ts";

export function viewControls(setting: Setting): Block[] {
  const { scene, say, morphs, morph } = setting;
  const slider: Block = {
    kind: "slider",
    label: say.view.morph,
    min: 0,
    max: 1,
    step: 0.02,
    value: morph,
    set: (to) => withDisplay(scene, { morph: to }),
  };
  const axes = choice(
    say.view.drag,
    DRAG_AXES,
    dragAxes(setting),
    (drag) => withDisplay(scene, { drag }),
    (name) => say.view.along([...name]),
  );
  return morphs ? [slider, axes] : [axes];
}

function viewBlocks({ scene, kind, say: { view: say, mesh } }: Setting, { orbit }: Onlooker): Block[] {
  const views = { usual: DEFAULT_ORBIT[kind], side: [90, 0], above: [90, 90], behind: [0, 0] } as const;
  const { diagram, ...following } = scene.display ?? {};
  const diagrams = choice(
    say.diagram,
    ["step", "x", "y", "z"],
    diagram ?? "step",
    (axis) => (axis === "step" ? { ...scene, display: following } : withDisplay(scene, { diagram: axis })),
    (axis) => (axis === "step" ? say.follow : `${axis}–w`),
  );
  return [
    row(
      ...(["usual", "side", "above", "behind"] as const).map((name) =>
        button(say.from[name], () => withDisplay(scene, { orbit: [...views[name]] })),
      ),
    ),
    numberRow(say.orbit, "display.orbit", mesh.angles, orbit, ([yaw = 0, pitch = 0]) =>
      withDisplay(scene, { orbit: [yaw, pitch] }),
    ),
    ...(kind === "box" ? [] : [diagrams]),
    remark(say.help),
  ];
}

export const viewDrawer = (setting: Setting, onlooker: Onlooker): Drawer => ({
  id: "view",
  label: setting.say.view.title,
  blocks: () => viewBlocks(setting, onlooker),
});
