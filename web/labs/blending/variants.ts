// The second picture: the same layers with one thing changed.
import type { Core } from "../../engine/core.ts";
import { drawDepths } from "../../engine/rendering.ts";
import type { BlendingMessages } from "../../locales/blending.ts";
import { type BlendingScene, VARIANTS, type Variant } from "../../scene/blending.ts";
import type { Draw } from "../../scene/draws.ts";
import { type Choice, choice } from "../blocks.ts";

export interface Contrast {
  readonly other: BlendingScene;
  /** Of the Scene's own picture, and of the other. */
  readonly titles: readonly [string, string];
  readonly why: string;
}

/** The draws, farthest first. Those at one depth keep their order. */
export function backToFront(core: Core, scene: BlendingScene): Draw[] {
  const depths = drawDepths(core, scene);
  const layers = scene.draws.map((draw, i) => ({ draw, depth: depths[i] ?? 0 }));
  return layers.sort((a, b) => b.depth - a.depth).map(({ draw }) => draw);
}

export const isBackToFront = (core: Core, scene: BlendingScene): boolean =>
  backToFront(core, scene).every((draw, place) => draw === scene.draws[place]);

export const writesDepth = ({ depth }: Draw): boolean => depth !== undefined && depth.write !== false;

/** `soFar` is the Scene up to the step on show. */
export function contrast(
  say: BlendingMessages,
  core: Core,
  scene: BlendingScene,
  soFar: BlendingScene,
): Contrast | undefined {
  const { titles, why } = say.variants;
  switch (scene.beside) {
    case "back-to-front":
      return {
        other: { ...soFar, draws: backToFront(core, soFar) },
        titles: [titles.listed, titles.sorted],
        why: isBackToFront(core, scene) ? why.alreadySorted : why.sorting,
      };
    case "depth-writes": {
      const write = !scene.draws.some((draw) => draw.blend && writesDepth(draw));
      const draws = soFar.draws.map((draw) => (draw.blend ? { ...draw, depth: { ...draw.depth, write } } : draw));
      return {
        other: { ...soFar, draws },
        titles: [titles.writes(!write), titles.writes(write)],
        why: why.depthWrites,
      };
    }
    case "blend-space": {
      const { blendSpace = "srgb" } = scene;
      const other = blendSpace === "srgb" ? "linear" : "srgb";
      return { other: { ...soFar, blendSpace: other }, titles: [titles[blendSpace], titles[other]], why: why.space };
    }
    case undefined:
      return undefined;
  }
}

/** The lab's heading. */
export function variantChoice({ heading, variants: say }: BlendingMessages, scene: BlendingScene): Choice {
  return choice<Variant | "none">(
    say.label,
    ["none", ...VARIANTS],
    scene.beside ?? "none",
    (name) => ({ ...scene, beside: name === "none" ? undefined : name }),
    (name) => (name === "none" ? heading : say.names[name]),
  );
}
