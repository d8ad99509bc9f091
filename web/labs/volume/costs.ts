// The divisions that each place to clip costs.
import type { ClippedShape } from "../../engine/clip-result.ts";
import { clipShapes } from "../../engine/volume.ts";
import { toned } from "../../locales/rich.ts";
import type { VolumeAlgorithm } from "../../scene/volume.ts";
import { type Block, remark } from "../blocks.ts";
import type { Setting, Subject } from "./setting.ts";
import { isWrong } from "./sketches.ts";

/** The comparison clips the shape up to four more times. */
const MAX_COMPARED = 100;
const AFTER_TRANSFORM = ["two-stage", "homogeneous", "after-divide"] as const;
const COORDINATES_DIVIDED = 3;

/** Without attributes, whose divisions would blur the comparison. */
function clippedBy({ core, scene }: Setting, subject: Subject, algorithm: VolumeAlgorithm): Subject["clipped"] {
  const { attributes, ...bare } = subject.shape;
  if (!attributes && algorithm === scene.algorithm) return subject.clipped;
  if (!attributes && algorithm === "homogeneous" && subject.truth) return subject.truth;
  return clipShapes(core, { ...scene, algorithm, shapes: [bare] })[0] as Subject["clipped"];
}

/** To clip, later, and in all. */
function divisions({ counts, exact }: ClippedShape, hasDivided: boolean): string[] {
  const later = hasDivided ? 0 : COORDINATES_DIVIDED * exact.flat().length;
  return [counts.divisions, later, counts.divisions + later].map(String);
}

export function costBlocks(setting: Setting, subject: Subject): Block[] {
  const { scene, kind } = setting;
  const say = setting.say.costs;
  const { shape } = subject;
  if (kind !== "frustum" || shape.points.length > MAX_COMPARED) return [];
  const chosen = AFTER_TRANSFORM.find((way) => way === scene.algorithm) ?? "eye";
  const eye = clippedBy(setting, subject, chosen === "eye" ? scene.algorithm : "cohen-sutherland");
  const twoStage = clippedBy(setting, subject, "two-stage");
  const truth = clippedBy(setting, subject, "homogeneous");
  const faulty = clippedBy(setting, subject, "after-divide");
  const faultyName = isWrong({ shape, clipped: faulty, truth }) ? toned("bad", say.wrong) : say.ways["after-divide"];
  const rows = [
    { current: chosen === "eye", cells: [say.ways.eye, ...divisions(eye, false)] },
    { current: chosen === "two-stage", cells: [say.ways["two-stage"], ...divisions(twoStage, true)] },
    { current: chosen === "homogeneous", cells: [say.ways.homogeneous, ...divisions(truth, false)] },
    { current: chosen === "after-divide", cells: [faultyName, ...divisions(faulty, true)] },
  ];
  return [{ kind: "table", head: say.head, rows }, remark(say.note)];
}
