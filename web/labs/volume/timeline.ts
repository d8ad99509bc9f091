// The steps of all shapes in one row. A shape is clipped part by part: each point, segment or ring on its own.
import type { Space } from "../../engine/volume.ts";
import type { VolumeStep, VolumeStepOf } from "../../engine/volume-steps.ts";
import type { VolumeShape } from "../../scene/volume.ts";
import type { Place, Setting, Subject } from "./setting.ts";
import { ringsOf, vertexName } from "./vertices.ts";

export interface Position {
  readonly subject: Subject;
  readonly step: VolumeStep;
  /** The steps of the same part, up to this one. */
  readonly seen: readonly VolumeStep[];
  /** Which of the shape's parts that is, and its vertices as they were given. */
  readonly part: number;
  readonly points: readonly Place[];
  /** The space that the step's own points are in. */
  readonly space: Space;
  /** Whether the shape's result is known by now. */
  readonly finished: boolean;
}

const SPACE_AFTER = { transform: "clip", divide: "normalized" } as const;

export const stepsOf = <Kind extends VolumeStep["kind"]>(
  steps: readonly VolumeStep[],
  kind: Kind,
): VolumeStepOf<Kind>[] => steps.filter((step): step is VolumeStepOf<Kind> => step.kind === kind);

const isVerdict = ({ kind }: VolumeStep): boolean => kind === "accept" || kind === "reject";
const isEpilogue = (step: VolumeStep): boolean => isVerdict(step) || step.kind === "triangulate";

/** The first shape whose recording was cut short. The run then gets one more step, to end on the result. */
export const cutShort = ({ subjects }: Setting): Subject | undefined =>
  subjects.find(({ clipped }) => clipped.omittedSteps > 0);

export const stepCount = (setting: Setting): number =>
  setting.subjects.reduce((total, { clipped }) => total + clipped.steps.length, cutShort(setting) ? 1 : 0);

/** The latest of these steps that went to another space. */
export const lastChangeOfSpace = (seen: readonly VolumeStep[]) =>
  seen.findLast((step) => step.kind === "transform" || step.kind === "divide");

function pointsOf(shape: VolumeShape, part: number): readonly Place[] {
  if (shape.type === "polygon") return ringsOf(shape)[part] ?? [];
  return shape.points.slice(part, part + (shape.type === "line" ? 2 : 1));
}

/** What a vertex of the current part is called. The ends of any segment are P₀ and P₁, as in the pseudocode. */
export function nameInPart({ subject, part }: Position, vertex: number): string {
  const { type } = subject.shape;
  return vertexName(type === "polygon" ? part : 0, type === "point" ? part : vertex);
}

function positionIn(setting: Setting, subject: Subject, at: number): Position | undefined {
  const { steps, omittedSteps } = subject.clipped;
  const step = steps[at];
  if (!step) return undefined;
  // Triangulating comes after the verdict on a triangle, and is still about that triangle.
  const earlier = step.kind === "triangulate" ? [] : steps.slice(0, at);
  const part = earlier.filter(isVerdict).length;
  const seen = steps.slice(earlier.findLastIndex(isVerdict) + 1, at + 1);
  const change = isEpilogue(step) ? undefined : lastChangeOfSpace(seen);
  const space = change ? SPACE_AFTER[change.kind] : setting.space;
  const finished = omittedSteps === 0 && isEpilogue(step) && !steps.slice(at + 1).some(isVerdict);
  return { subject, step, seen, part, points: pointsOf(subject.shape, part), space, finished };
}

export function positionAt(setting: Setting, index: number): Position | undefined {
  let at = index;
  for (const subject of setting.subjects) {
    const { length } = subject.clipped.steps;
    if (at < length) return positionIn(setting, subject, at);
    at -= length;
  }
  return undefined;
}
