// What each test compared for one fragment, and what it found.
import type { FragmentRecord } from "../../engine/rendering.ts";
import type { COMPARISONS, Draw } from "../../scene/draws.ts";
import { decimal } from "../shared/number-format.ts";
import { tellingPlaces } from "../shared/telling-places.ts";
import { TESTS, type Test } from "./tones.ts";

type Comparison = (typeof COMPARISONS)[number];
export type Verdict = "off" | "notReached" | "passes" | "fails";

/** NEVER and ALWAYS compare nothing, so they have no sign. */
export const RELATIONS: Readonly<Partial<Record<Comparison, string>>> = {
  LESS: "<",
  EQUAL: "=",
  LEQUAL: "≤",
  GREATER: ">",
  NOTEQUAL: "≠",
  GEQUAL: "≥",
};

export function verdictOf(test: Test, draw: Draw, { outcome }: FragmentRecord): Verdict {
  if (!draw[test]) return "off";
  if (outcome === test) return "fails";
  return outcome !== "written" && TESTS.indexOf(outcome) < TESTS.indexOf(test) ? "notReached" : "passes";
}

export const comparisonOf = (test: "stencil" | "depth", draw: Draw): Comparison =>
  draw[test]?.func ?? (test === "depth" ? "LESS" : "ALWAYS");

/** Whether the depth test ran, and found the two depths equal. */
export const depthsTie = (draw: Draw, fragment: FragmentRecord): boolean =>
  ["passes", "fails"].includes(verdictOf("depth", draw, fragment)) && fragment.depth === fragment.before.depth;

/** The fragment's depth and the stored one, with as many places as it takes to tell them apart. */
export function depthsOf({ depth, before }: FragmentRecord): [string, string] {
  const places = tellingPlaces(depth, before.depth, 3);
  return [decimal(depth, places), decimal(before.depth, places)];
}
