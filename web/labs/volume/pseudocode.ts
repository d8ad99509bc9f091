// The pseudocode has two levels: where to clip, and under it how a part is clipped.
import type { Block } from "../blocks.ts";
import type { Setting } from "./setting.ts";
import { lastChangeOfSpace, type Position } from "./timeline.ts";

/** Where each line stands in the catalogue's `code`. */
export const LINES = {
  point: { test: 1, accept: 2 },
  line: { outcodes: 1, accept: 2, reject: 3, cut: 4 },
  interval: { start: 0, parallel: 2, entering: 3, leaving: 4, empty: 5, accept: 6 },
  polygon: { trivial: 0, stage: 1, inside: 3, leaving: 4, outside: 5, entering: 6, fan: 7 },
} as const;

type Phase = "nearAndFar" | "transform" | "divide" | "clipSpace" | "cube" | "sides" | "divideRest";

/** The phases of the methods that leave eye space, and the one that a step belongs to. */
function phasesOf({ scene, kind }: Setting, { step, seen }: Position): { all: Phase[]; current?: Phase } {
  const changing = step.kind === "transform" || step.kind === "divide" ? step.kind : undefined;
  switch (kind === "frustum" && scene.algorithm) {
    case "homogeneous": {
      const done = step.kind === "accept" || step.kind === "triangulate";
      return {
        all: ["transform", "clipSpace", "divideRest"],
        current: changing ?? (done ? "divideRest" : "clipSpace"),
      };
    }
    case "after-divide":
      return { all: ["transform", "divide", "cube"], current: changing ?? "cube" };
    case "two-stage": {
      const stage = lastChangeOfSpace(seen) ? "sides" : "nearAndFar";
      return { all: ["nearAndFar", "transform", "divide", "sides"], current: changing ?? stage };
    }
    default:
      return { all: [] };
  }
}

/** `running` are lines of the lower level. */
export function pseudocode(setting: Setting, position: Position, running: readonly number[]): Block {
  const { say, scene, notation } = setting;
  const { type } = position.subject.shape;
  const method = type === "line" && scene.algorithm === "liang-barsky" ? "interval" : type;
  const inner = say.code[method]([...notation.order].join(", "));
  const { all, current } = phasesOf(setting, position);
  if (!current) return { kind: "pseudocode", lines: inner, current: running };
  const outer = [...all.map((phase) => say.code[phase]), say.code.clip];
  return {
    kind: "pseudocode",
    lines: [...outer, ...inner.map((line) => `  ${line}`)],
    current: [all.indexOf(current), ...running.map((line) => line + outer.length)],
  };
}
