// Setting up the views: under the figure, and in a drawer.
import { DRAG_AXES } from "../../scene/volume.ts";
import { type Block, button, type Choice, choice, remark, row } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { numberRow } from "../shared/number-row.ts";
import { DEFAULT_ORBIT, type Onlooker } from "./onlooker.ts";
import { dragAxes } from "./outside-view.ts";
import { type Setting, withDisplay } from "./setting.ts";

function dragChoice(setting: Setting): Choice {
  const { scene, say } = setting;
  return choice(
    say.view.drag,
    DRAG_AXES,
    dragAxes(setting),
    (drag) => withDisplay(scene, { drag }),
    (name) => say.view.along([...name]),
  );
}

function diagramChoice({ scene, say: { view: say } }: Setting): Choice {
  const { diagram, ...following } = scene.display ?? {};
  return choice(
    say.diagram,
    ["step", "x", "y", "z"],
    diagram ?? "step",
    (axis) => (axis === "step" ? { ...scene, display: following } : withDisplay(scene, { diagram: axis })),
    (axis) => (axis === "step" ? say.follow : `${axis}–w`),
  );
}

/** Those of the largest figure, which for clip space is the flat diagram. */
export function viewControls(setting: Setting): Block[] {
  const { scene, say, kind, morphs, morph } = setting;
  if (kind === "clip-space") return [diagramChoice(setting)];
  const slider: Block = {
    kind: "slider",
    label: say.view.morph,
    min: 0,
    max: 1,
    step: 0.02,
    value: morph,
    set: (to) => withDisplay(scene, { morph: to }),
  };
  return [...(morphs ? [slider] : []), dragChoice(setting)];
}

function viewBlocks(setting: Setting, { orbit }: Onlooker): Block[] {
  const { scene, kind } = setting;
  const { view: say, mesh } = setting.say;
  const views = { usual: DEFAULT_ORBIT[kind], side: [90, 0], above: [90, 90], behind: [0, 0] } as const;
  return [
    row(
      ...(["usual", "side", "above", "behind"] as const).map((name) =>
        button(say.from[name], () => withDisplay(scene, { orbit: [...views[name]] })),
      ),
    ),
    numberRow(say.orbit, "display.orbit", mesh.angles, orbit, ([yaw = 0, pitch = 0]) =>
      withDisplay(scene, { orbit: [yaw, pitch] }),
    ),
    ...(kind === "frustum" ? [diagramChoice(setting)] : []),
    ...(kind === "clip-space" ? [dragChoice(setting)] : []),
    remark(say.help),
  ];
}

export const viewDrawer = (setting: Setting, onlooker: Onlooker): Drawer => ({
  id: "view",
  label: setting.say.view.title,
  blocks: () => viewBlocks(setting, onlooker),
});
