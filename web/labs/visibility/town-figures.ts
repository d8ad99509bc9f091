// The town from the camera and from above. Both move the camera.
import { FATES, type Fate } from "../../engine/town.ts";
import type { Figure, Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { cornersOf, type Look, type Mark, type Pixels } from "../../figure/marks.ts";
import { type Bounds, boundsOf, type Point, roundTo } from "../../figure/viewport.ts";
import { joined, type Rich, type Tone, toned } from "../../locales/rich.ts";
import { LIMITS, type TownScene } from "../../scene/visibility.ts";
import { decimal, unbroken } from "../shared/number-format.ts";
import type { TownSetting } from "./town-setting.ts";
import { tidyYaw, turnable, within } from "./turning.ts";

export const FRUSTUM_TONE: Tone = "good";

/** Each fate differs in shape or weight as well as in colour. */
export const FATE_STYLE: Record<Fate, { readonly tone: Tone; readonly sign: string; readonly look: Look }> = {
  drawn: { tone: "subject", sign: "■", look: { fill: "subject" } },
  occluded: { tone: "other", sign: "□", look: { stroke: "other", width: 1.2 } },
  outside: { tone: "muted", sign: "▪", look: { fill: "faint", opacity: 0.4 } },
  waiting: { tone: "muted", sign: "■", look: { fill: "faint", opacity: 0.8 } },
};

/** In metres: how much smaller than its lot an object is drawn, and the room around the town. */
const INSET = { usual: 1.2, outside: 4 };
const SURROUNDINGS = 20;
/** Zooming in by a factor of two walks this many metres. */
const STRIDE = 20;

export const fateAt = (fates: Uint8Array, object: number): Fate => FATES[fates[object] ?? 0] ?? "waiting";

export function lotOf({ map }: TownSetting, object: number, inset = 0): Bounds {
  const side = (index: number) => map.lots[4 * object + index] ?? 0;
  return [side(0) + inset, side(1) + inset, side(2) - inset, side(3) - inset];
}

function placed({ camera, withCamera }: TownSetting, [x, z]: Point): TownScene {
  const tidy = (value: number) => within(roundTo(value, 0.1), -LIMITS.position, LIMITS.position);
  return withCamera({ position: [tidy(x), camera.position[1], tidy(z)] });
}

/** The point on the map that lies `distance` ahead of the camera. */
const ahead = ({ camera: { position }, map }: TownSetting, distance: number): Point => [
  position[0] + distance * map.ahead[0],
  position[2] + distance * map.ahead[1],
];

export function cameraFigure(setting: TownSetting, picture: Pixels, marks: readonly Mark[] = []): Figure {
  const { say, camera, drawn } = setting;
  return {
    description: say.camera.picture,
    marks: [{ kind: "pixels", picture }, ...marks],
    ...turnable([0, 0, ...drawn.size], {
      from: camera,
      rate: -camera.fov / 300, // The town follows the pointer.
      label: say.camera.turn(decimal(camera.yaw), decimal(camera.pitch)),
      set: setting.withCamera,
    }),
    zoom: (factor) => placed(setting, ahead(setting, STRIDE * Math.log2(factor))),
  };
}

function cameraHandles(setting: TownSetting, reach: number): Handle[] {
  const { say, camera } = setting;
  const [x, , z] = camera.position;
  const face = (yaw: number) => setting.withCamera({ yaw: tidyYaw(yaw) });
  return [
    {
      id: "heading",
      label: say.camera.heading(decimal(camera.yaw)),
      at: ahead(setting, reach),
      shape: "square",
      tone: FRUSTUM_TONE,
      move: (to) => face((Math.atan2(toPoint(to)[0] - x, z - toPoint(to)[1]) * 180) / Math.PI),
      nudge: ([dx, dy], { shiftKey }) => face(camera.yaw + (dx - dy) * (shiftKey ? 25 : 5)),
    },
    {
      id: "camera",
      label: say.camera.place(`(${decimal(x)}, ${decimal(z)})`),
      at: [x, z],
      shape: "circle",
      tone: FRUSTUM_TONE,
      move: (to) => placed(setting, toPoint(to)),
    },
  ];
}

const objectsWith = (fates: readonly Fate[], fate: Fate): number[] =>
  [...fates.keys()].filter((i) => fates[i] === fate);

export const listFates = (fates: Uint8Array): Fate[] => Array.from(fates, (_, object) => fateAt(fates, object));

export function mapFigure(setting: TownSetting, fates: readonly Fate[], marks: readonly Mark[] = []): Figure {
  const { map, say } = setting;
  const [left, low, right, high] = map.bounds;
  const reach = (right - left) / 5;
  const eye = ahead(setting, 0);
  const lots = FATES.map((fate): Mark => {
    const inset = fate === "outside" ? INSET.outside : INSET.usual;
    const [points = [], ...holes] = objectsWith(fates, fate).map((object) => cornersOf(lotOf(setting, object, inset)));
    return { kind: "path", points, holes, closed: true, ...FATE_STYLE[fate].look };
  });
  const footprint = { kind: "path", points: map.footprint, closed: true } as const;
  return {
    description: say.map.figure,
    bounds: boundsOf([[left - SURROUNDINGS, low - SURROUNDINGS], [right + SURROUNDINGS, high + SURROUNDINGS], eye]),
    y: "down",
    margin: 10,
    snap: "none",
    marks: [
      { ...footprint, fill: FRUSTUM_TONE, opacity: 0.1 },
      ...lots,
      { ...footprint, stroke: FRUSTUM_TONE, width: 1.75 },
      ...marks,
      { kind: "path", points: [eye, ahead(setting, reach)], stroke: FRUSTUM_TONE, width: 2.5 },
    ],
    handles: cameraHandles(setting, reach),
    pick: (at) => placed(setting, at),
  };
}

/** How many objects have each fate, beside its sign. A line breaks only between entries. */
export function mapLegend(fates: readonly Fate[], names: Record<Fate, (count: number) => string>): Rich {
  const entries = FATES.toReversed().flatMap((fate): Rich[] => {
    const { length } = objectsWith(fates, fate);
    const { tone, sign } = FATE_STYLE[fate];
    return length > 0 ? [toned(tone, unbroken(`${sign} ${names[fate](length)}`))] : [];
  });
  return joined(entries, "\u2003");
}
