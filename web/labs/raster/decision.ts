// The choice between two pixels that Bresenham's line and the midpoint curves have in common.
import type { ExactPair, ScanStep } from "../../engine/scan-conversion.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Mark } from "../../figure/marks.ts";
import { boundsOf, centreOf, type Point } from "../../figure/viewport.ts";
import type { RasterMessages } from "../../locales/raster.ts";
import { type Rich, toned } from "../../locales/rich.ts";
import { type Block, formula } from "../blocks.ts";
import { texTone, unbroken } from "../shared/number-format.ts";
import { moved } from "./editing.ts";
import { boxes, dot, square } from "./marks.ts";
import { format } from "./setting.ts";

export type Decision = ScanStep<"decide">;

export const nextOf = (step: Decision): ExactPair => (step.goesDiagonally ? step.diagonal : step.straight);
const pixelText = (at: ExactPair): string => unbroken(format.exactPoint(at));
export const currentPixel = (at: ExactPair): Rich => toned("active", pixelText(at));

/** The midpoint and the chosen pixel, as a sentence names them. */
export const decisionWords = (say: RasterMessages, step: Decision): [Rich, Rich] => [
  toned("other", say.midpoint),
  toned("good", pixelText(nextOf(step))),
];

export function decisionMarks(step: Decision, centre: Point = [0, 0]): Mark[] {
  const place = (at: ExactPair) => moved(centre, toPoint(at));
  const candidates = [step.straight, step.diagonal].map(place);
  return [
    ...boxes(candidates.map(square), { stroke: "muted", dash: "dashed" }),
    ...boxes([square(place(nextOf(step)))], { stroke: "good", width: 2.5 }),
    ...candidates.map((at) => dot(at, 2, { fill: "muted" })),
    dot(centreOf(boundsOf(candidates)), 4, { fill: "other" }),
  ];
}

/** The new p, from the old one and the given terms. */
export const updateFormula = ({ p, nextP }: Decision, terms: string): Block =>
  formula(String.raw`p \gets ${texTone("other", format.tex(p))} ${terms} = ${format.tex(nextP)}`);

/** The cells for p and the next pixel. */
export const decisionCells = (step: ScanStep<"decide" | "plot">): Rich[] =>
  step.kind === "decide" ? [toned("other", format.text(step.p)), format.exactPoint(nextOf(step))] : ["–", "–"];
