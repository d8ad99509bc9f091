// The list of draws, and the controls of one draw's state.
import { type PipelineMessages, pipelineMessages } from "../../locales/pipeline.ts";
import { joined, type Rich, toned } from "../../locales/rich.ts";
import { wholeStencil } from "../../scene/draw-defaults.ts";
import { COMPARISONS, CULL_FACES, type Draw, MODES, STENCIL_OPERATIONS, type Stencil } from "../../scene/draws.ts";
import { refuseValue } from "../../scene/error.ts";
import type { PipelineScene } from "../../scene/pipeline.ts";
import { type Block, type Control, choice, heading, paragraph, remark, row } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { numberRow } from "../shared/number-row.ts";
import { factorControls, presetChoice } from "../shared/picture/blend-controls.ts";
import { colorPickers } from "../shared/picture/color-pickers.ts";
import { depthSlider } from "../shared/picture/depth-slider.ts";
import { addDraw, drawLabel, drawList } from "../shared/picture/draw-list.ts";
import { withState } from "../shared/picture/editing.ts";
import type { PictureSetting } from "../shared/picture/setting.ts";
import { TESTS, type Test, TONES } from "./tones.ts";

type Setting = PictureSetting<PipelineScene>;

/** One draw, as its controls see it. */
interface Editing {
  readonly setting: Setting;
  readonly say: PipelineMessages["controls"];
  readonly draw: Draw;
  readonly index: number;
  set(change: Draw): PipelineScene;
}

const DEPTH_BITS = [4, 5, 6, 8, 12, 16, 24];

function editingOf(setting: Setting, index: number): Editing | undefined {
  const draw = setting.scene.draws[index];
  const say = pipelineMessages[setting.language].controls;
  return draw && { setting, say, draw, index, set: (change) => withState(setting.scene, index, change) };
}

/** It takes 0x0F and 0b1111 too, as masks are often written. */
function numberField(label: string, field: string, value: number, set: (value: number) => PipelineScene): Control {
  const read = (text: string) =>
    text.trim() && Number.isFinite(Number(text)) ? Number(text) : refuseValue(field, text, (say) => say.allowed.number);
  return { kind: "typed", label, value: String(value), set: (text) => set(read(text)) };
}

/** A test that is switched on starts with settings that show its effect. */
function testToggle({ setting, draw, set }: Editing, test: Test): Control {
  const [width, height] = setting.scene.size;
  const fresh: Required<Pick<Draw, Test>> = {
    scissor: [Math.floor(width / 4), Math.floor(height / 4), Math.ceil(width / 2), Math.ceil(height / 2)],
    stencil: { func: "EQUAL", ref: 0 },
    depth: {},
  };
  return {
    kind: "toggle",
    label: pipelineMessages[setting.language].tests[test],
    value: draw[test] !== undefined,
    set: (on) => set({ [test]: on ? fresh[test] : undefined }),
  };
}

function scissorControls({ say, draw: { scissor }, index, set }: Editing): Block[] {
  if (!scissor) return [];
  const typed = ([x = 0, y = 0, width = 0, height = 0]: number[]) => set({ scissor: [x, y, width, height] });
  return [numberRow(say.box, `draws[${index}].scissor`, ["x", "y", "w", "h"], scissor, typed)];
}

function stencilControls({ say, draw: { stencil }, index, set }: Editing): Block[] {
  if (!stencil) return [];
  const whole = wholeStencil(stencil);
  const change = (part: Stencil) => set({ stencil: { ...stencil, ...part } });
  return [
    choice(say.func, COMPARISONS, whole.func, (func) => change({ func })),
    ...(["ref", "mask", "writeMask"] as const).map((name) =>
      numberField(say[name], `draws[${index}].stencil.${name}`, whole[name], (value) => change({ [name]: value })),
    ),
    ...(["fail", "zfail", "zpass"] as const).map((when) =>
      choice(say[when], STENCIL_OPERATIONS, whole[when], (operation) => change({ [when]: operation })),
    ),
  ];
}

function precisionChoice({ scene, language }: Setting): Control {
  const say = pipelineMessages[language].controls;
  const bits = [...new Set([...DEPTH_BITS, scene.depthBits ?? 24])].sort((a, b) => a - b).map(String);
  return choice(
    say.depthBits,
    [...bits, "float"],
    String(scene.depthBits ?? "float"),
    (value) => ({ ...scene, depthBits: value === "float" ? undefined : Number(value) }),
    (value) => (value === "float" ? say.float : say.bits(Number(value))),
  );
}

function depthControls({ setting, say, draw: { depth }, index, set }: Editing): Block[] {
  if (!depth) return [];
  return [
    choice(say.func, COMPARISONS, depth.func ?? "LESS", (func) => set({ depth: { ...depth, func } })),
    depthSlider(setting, index),
    precisionChoice(setting),
    {
      kind: "toggle",
      label: say.write,
      value: depth.write ?? true,
      set: (write) => set({ depth: { ...depth, write } }),
    },
  ];
}

function rareControls({ say, draw, set }: Editing): Block[] {
  const mask = draw.colorMask ?? [true, true, true, true];
  const channels = say.channels.map(
    (label, i): Control => ({
      kind: "toggle",
      label,
      value: mask[i] ?? true,
      set: (on) => set({ colorMask: mask.with(i, on) as typeof mask }),
    }),
  );
  return [
    choice(
      say.cull,
      ["none", ...CULL_FACES] as const,
      draw.cull ?? "none",
      (face) => set({ cull: face === "none" ? undefined : face }),
      (face) => (face === "none" ? say.none : face),
    ),
    ...(draw.cull
      ? [choice(say.frontFace, ["CCW", "CW"], draw.frontFace ?? "CCW", (frontFace) => set({ frontFace }))]
      : []),
    row(paragraph(say.colorMask), ...channels),
  ];
}

function stateControls(editing: Editing): Block[] {
  const { setting, say, draw, index, set } = editing;
  const { tests } = pipelineMessages[setting.language];
  const controls = { scissor: scissorControls, stencil: stencilControls, depth: depthControls };
  const pointSize = numberField(say.pointSize, `draws[${index}].pointSize`, draw.pointSize ?? 1, (size) =>
    set({ pointSize: size }),
  );
  return [
    row(heading(drawLabel(setting, index)), ...colorPickers(setting, draw, index)),
    choice(say.mode, MODES, draw.mode ?? "TRIANGLES", (mode) => set({ mode })),
    ...(draw.mode === "POINTS" ? [pointSize] : []),
    row(...TESTS.map((test) => testToggle(editing, test))),
    ...TESTS.flatMap((test) =>
      draw[test] ? [heading(toned(TONES[test], tests[test])), ...controls[test](editing)] : [],
    ),
    { kind: "fold", label: say.blending, blocks: [presetChoice(setting, index), ...factorControls(setting, index)] },
    { kind: "fold", label: say.more, blocks: rareControls(editing) },
  ];
}

/** `current` is -1 while the picture is only cleared. */
export function stateDrawer(setting: Setting, current: number): Drawer {
  const say = pipelineMessages[setting.language].controls;
  const editing = editingOf(setting, current);
  return { id: "state", label: say.title, blocks: () => (editing ? stateControls(editing) : [remark(say.chooseDraw)]) };
}

export function drawsCard(setting: Setting, current: number): Block[] {
  const { controls: say, panels } = pipelineMessages[setting.language];
  const summary = (draw: Draw): Rich => {
    const stages = [
      ...TESTS.flatMap((test) => (draw[test] ? [toned(TONES[test], panels.tests[test])] : [])),
      ...(draw.blend ? [say.blend] : []),
      ...(draw.colorMask?.includes(true) === false ? [say.noColor] : []),
    ];
    return stages.length > 0 ? joined(stages, ", ") : say.noTests;
  };
  const editing = editingOf(setting, current);
  return [
    ...drawList(setting, current, summary),
    row(
      ...(editing ? TESTS.map((test) => testToggle(editing, test)) : []),
      addDraw(setting, say.add, { color: [0.95, 0.7, 0.1, 1], depth: {} }),
    ),
    ...(setting.scene.depthBits ? [precisionChoice(setting)] : []),
  ];
}
