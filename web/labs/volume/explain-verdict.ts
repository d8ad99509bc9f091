// The verdict on a part, and on the faulty method.
import type { ClippedShape } from "../../engine/clip-result.ts";
import type { VolumeStepOf } from "../../engine/volume-steps.ts";
import { type Rich, type Tone, toned } from "../../locales/rich.ts";
import { paragraph, remark } from "../blocks.ts";
import { indexed } from "../shared/number-format.ts";
import { sidesIn } from "./boundaries.ts";
import { codeTests, intervalTable, roundsTable } from "./explain-lines.ts";
import { isBehindCamera } from "./explain-spaces.ts";
import type { Sketch } from "./lens.ts";
import type { Moment } from "./moment.ts";
import { LINES } from "./pseudocode.ts";
import type { Setting, Subject } from "./setting.ts";
import { isWrong, Pen } from "./sketches.ts";
import { nameInPart, type Position, stepsOf } from "./timeline.ts";

type Verdict = VolumeStepOf<"accept" | "reject">;

/** Why, and the line of pseudocode that decided. */
function grounds(setting: Setting, { seen, subject }: Position, verdict: Verdict): { why: Rich; lines: number[] } {
  const { verdict: say, interval } = setting.say;
  const accepted = verdict.kind === "accept";
  if (subject.shape.type === "point") {
    return accepted
      ? { why: say.pointInside, lines: [LINES.point.accept] }
      : { why: say.pointOutside, lines: [LINES.point.test] };
  }
  if (subject.shape.type === "polygon") {
    return { why: accepted ? say.polygon(verdict.ring?.length ?? 0) : say.noArea, lines: [] };
  }
  const round = stepsOf(seen, "outcodes").at(-1);
  if (round) return { why: codeTests(setting, round), lines: [LINES.line[verdict.kind]] };
  if (accepted) return { why: interval.accepted, lines: [LINES.interval.accept] };
  const parallel = stepsOf(seen, "inequality").at(-1)?.role === "parallel";
  return { why: interval.rejected, lines: [parallel ? LINES.interval.parallel : LINES.interval.empty] };
}

function outcomeSketch(setting: Setting, position: Position, verdict: Verdict): Sketch {
  const { subject, points } = position;
  const { type } = subject.shape;
  const accepted = verdict.kind === "accept";
  const pen = new Pen(setting);
  if (type === "point") return pen.named(points[0] ?? [], nameInPart(position, 0), accepted ? "subject" : "bad");
  if (!accepted) return pen.path(points, { stroke: "bad", width: 2.5, dash: "dashed", closed: type === "polygon" });
  const ends = verdict.visible?.[0];
  if (ends) return [...pen.part(ends, "subject"), ...pen.vertices(ends, "subject", (i) => indexed("Q", i))];
  const ring = verdict.ring?.map(({ point }) => point) ?? [];
  return [...pen.part(ring, "subject"), ...ring.flatMap((point) => pen.dot(point, "subject"))];
}

/** Names an answer at a point that the other answer does not have, if there is one. */
function answerLabel(setting: Setting, answer: ClippedShape, other: ClippedShape, name: string, tone: Tone): Sketch {
  const shared = new Set(other.exact.flat().map(String));
  const points = answer.exact.flat();
  const at = points.findLast((point) => !shared.has(String(point))) ?? points.at(-1);
  if (!at) return [];
  return [
    ...new Pen(setting).dot(at, tone, 5),
    { kind: "label", at: setting.toClip(at), name: "", detail: name, tone, style: "strong" },
  ];
}

function harmDone({ clipped, truth }: Subject): "inexact" | "lost" | "invented" | "wrong" {
  const divided = stepsOf(clipped.steps, "divide").flatMap(({ from }) => from);
  if (!divided.some(({ point }) => isBehindCamera(point))) return "inexact";
  if (clipped.pieces.length === 0) return "lost";
  return truth?.pieces.length ? "wrong" : "invented";
}

function wrongAnswer(setting: Setting, position: Position): Moment {
  const { verdict: say, figures } = setting.say;
  const { subject, points } = position;
  const { clipped, truth = clipped } = subject;
  return {
    title: toned("bad", say.wrongTitle),
    blocks: [paragraph(say[harmDone(subject)]), remark(say.cure)],
    lines: [],
    sketch: [
      ...answerLabel(setting, truth, clipped, figures.right, "good"),
      ...answerLabel(setting, clipped, truth, figures.faulty, "bad"),
      ...new Pen(setting).vertices(points, "subject", (i) => nameInPart(position, i)),
    ],
  };
}

export function concluding(setting: Setting, position: Position, verdict: Verdict): Moment {
  const { subject, seen, finished } = position;
  if (finished && isWrong(subject)) return wrongAnswer(setting, position);
  const say = setting.say.verdict;
  const { why, lines } = grounds(setting, position, verdict);
  const round = stepsOf(seen, "outcodes").at(-1);
  return {
    title: say[verdict.kind],
    blocks: [paragraph(why), ...(finished && subject.truth ? [remark(say.lucky)] : [])],
    lines,
    lit: round && sidesIn(setting, round.and)[0],
    codes: round?.codes,
    sketch: outcomeSketch(setting, position, verdict),
    working: [...roundsTable(setting, position), ...intervalTable(setting, position)],
  };
}
