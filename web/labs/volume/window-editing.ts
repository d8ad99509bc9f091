// Typing the window, and changing its kind.
import { locate } from "../../engine/volume.ts";
import { type Coordinate, tidy, toNumber } from "../../scene/coordinate.ts";
import { algorithmsFor, DEPTH_RANGES, type VolumeScene, type VolumeWindow } from "../../scene/volume.ts";
import { type Block, button, choice, type Numbers, remark } from "../blocks.ts";
import { CANONICAL_CUBE, FRUSTUM } from "./examples.ts";
import type { Setting } from "./setting.ts";

const TYPES = ["rect", "frustum", "perspective", "clip-space"] as const;

/** A camera stays as it is, as far as the other way of giving it allows. */
function windowOfType({ scene, facts }: Setting, type: VolumeWindow["type"]): VolumeWindow {
  if (type === "rect") return CANONICAL_CUBE;
  const depth = "depth" in scene.window ? { depth: scene.window.depth } : {};
  if (type === "clip-space") return { type, ...depth };
  const [
    left = FRUSTUM.left,
    right = FRUSTUM.right,
    bottom = FRUSTUM.bottom,
    top = FRUSTUM.top,
    near = FRUSTUM.near,
    far = FRUSTUM.far,
  ] = facts.frustum?.map(tidy) ?? [];
  if (type === "frustum") return { type, left, right, bottom, top, near, far, ...depth };
  const [width, height] = [toNumber(right) - toNumber(left), toNumber(top) - toNumber(bottom)];
  const fovy = Math.min(Math.max((360 / Math.PI) * Math.atan(height / 2 / toNumber(near)), 1), 179);
  return { type, fovy: Math.round(fovy), aspect: Number((width / height).toPrecision(3)), near, far, ...depth };
}

/** Points go into clip space through the old window's matrix, and come out of it through the new one's inverse. */
function pointsFor(window: VolumeWindow, { core, scene, kind }: Setting, points: Coordinate[][]): Coordinate[][] {
  if ((window.type === "clip-space") === (kind === "clip-space")) return points;
  if (kind !== "clip-space") return locate(core, scene, "eye", points).map(({ clip }) => clip.map(tidy));
  // A point at infinity has no place there, and only loses its w.
  return locate(core, { ...scene, window }, "clip", points).map(({ eye, clip }) => (eye ?? clip.slice(0, 3)).map(tidy));
}

function withWindowType(setting: Setting, type: VolumeWindow["type"]): VolumeScene {
  const { scene } = setting;
  const window = windowOfType(setting, type);
  const convert = (points: Coordinate[][]) => pointsFor(window, setting, points);
  const { mesh, ...rest } = scene;
  return {
    ...rest,
    ...(mesh && type !== "clip-space" && { mesh }),
    window,
    algorithm: algorithmsFor(window).includes(scene.algorithm) ? scene.algorithm : "cohen-sutherland",
    shapes: scene.shapes.map((shape) => ({
      ...shape,
      points: convert(shape.points),
      ...(shape.holes && { holes: shape.holes.map(convert) }),
    })),
  };
}

export function windowBlocks(setting: Setting): Block[] {
  const { scene, say } = setting;
  const { window } = scene;
  // The shell checks the Scene, so what was typed can be passed on as it is.
  const changed = (change: object): VolumeScene => ({ ...scene, window: { ...window, ...change } });
  const typed = (label: string, given: Record<string, Coordinate>, names: string[]): Numbers => ({
    kind: "numbers",
    label,
    names,
    value: Object.values(given),
    set: (values) => changed(Object.fromEntries(Object.keys(given).map((field, i) => [field, values[i]]))),
  });
  const kind = choice(
    say.edit.window,
    TYPES,
    window.type,
    (type) => withWindowType(setting, type),
    (type) => say.windows[type],
  );
  if (window.type === "rect") {
    const corners = (["min", "max"] as const).map(
      (end): Numbers => ({
        kind: "numbers",
        label: say.edit[end],
        names: ["x", "y", "z"],
        value: window[end],
        set: (to) => changed({ [end]: to }),
      }),
    );
    return [kind, ...corners, button(say.edit.canonical, () => changed(CANONICAL_CUBE))];
  }

  const range = choice(
    say.edit.depth,
    DEPTH_RANGES,
    window.depth ?? DEPTH_RANGES[0],
    (depth) => changed({ depth }),
    (depth) => say.edit.depths[depth],
  );
  if (window.type === "clip-space") return [kind, range];
  const { sides } = say;
  const opening =
    window.type === "perspective"
      ? [typed(say.edit.lens, { fovy: window.fovy, aspect: window.aspect }, [say.edit.fovy, say.edit.aspect])]
      : [
          typed("x", { left: window.left, right: window.right }, [sides.left, sides.right]),
          typed("y", { bottom: window.bottom, top: window.top }, [sides.bottom, sides.top]),
        ];
  const distances = typed(say.edit.distance, { near: window.near, far: window.far }, [sides.near, sides.far]);
  return [kind, ...opening, distances, range, remark(say.edit.cameraHelp[window.type])];
}
