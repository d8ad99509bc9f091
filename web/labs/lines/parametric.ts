// The walk that Liang–Barsky and Cyrus–Beck have in common: start, one test for each boundary, and the verdict.
import type { StepOf } from "../../engine/planar-steps.ts";
import type { Mark } from "../../figure/marks.ts";
import { lineMessages } from "../../locales/lines.ts";
import type { Rich } from "../../locales/rich.ts";
import { type Block, formula, paragraph } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import { type Beat, type Explainer, stepsOf } from "../shared/planar/explainer.ts";
import { dot, liveSegment } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { boundaryWord } from "../shared/planar/window.ts";
import { type Inequality, inequalityMarks, intervalBar, intervalTable, texLimit, updateFormula } from "./interval.ts";
import { type Ends, endLabels, endsOf, verdict } from "./segment.ts";

const LINE = { start: 0, parallel: 2, entering: 3, leaving: 4, empty: 5, accept: 6 };

/** What each of the two algorithms says in its own way. */
export interface ParametricWords {
  /** Its lines are those of `LINE`. */
  readonly pseudocode: readonly string[];
  readonly start: readonly Block[];
  /** Whether the line is parallel to the boundary, and outside it. */
  beside(test: Inequality): boolean;
  test(test: Inequality, ends: Ends): Block[];
  readonly columns: readonly (readonly [Rich, (test: Inequality) => Rich])[];
  marks?(current: Inequality | undefined): Mark[];
}

function starting({ direction }: StepOf<"direction">, ends: Ends, setting: Setting, words: ParametricWords): Beat {
  const { format } = setting;
  const delta = (axis: 0 | 1) =>
    formula(
      String.raw`\Delta ${"xy".charAt(axis)} = ${format.difference(ends[1][axis], ends[0][axis])} = ${format.tex(direction[axis])}`,
    );
  return {
    title: lineMessages[setting.language].interval.startTitle,
    blocks: [...words.start, delta(0), delta(1)],
    lines: [LINE.start],
    marks: [liveSegment(ends)],
  };
}

function closing(step: StepOf<"accept" | "reject">, last: Inequality, setting: Setting, words: ParametricWords): Beat {
  const { format } = setting;
  const say = lineMessages[setting.language].interval;
  const { title, blocks, marks } = verdict(setting, step);
  if (step.kind === "accept") {
    const ends = last.interval.map((t, i) =>
      formula(String.raw`P\left(${format.tex(t)}\right) = ${texTone("subject", format.texPoint(last.span[i] ?? []))}`),
    );
    return { title, blocks: [...blocks, ...ends], lines: [LINE.accept], marks };
  }
  if (words.beside(last)) return { title, blocks: [paragraph(say.beside)], lines: [LINE.parallel], marks: [] };
  const [enter, leave] = last.interval.map((t) => format.tex(t));
  const crossed = formula(`${texLimit(setting, "enter")} = ${enter} > ${texLimit(setting, "leave")} = ${leave}`);
  const spots = last.span.map((at) => dot(at, "bad", 5));
  return { title, blocks: [paragraph(say.closed), crossed], lines: [LINE.empty], marks: spots };
}

export const parametricExplainer =
  (wordsFor: (setting: Setting) => ParametricWords): Explainer =>
  (step, seen, part, setting) => {
    const words = wordsFor(setting);
    const ends = endsOf(part);
    const tests = stepsOf(seen, "inequality");

    let beat: Beat;
    if (step.kind === "direction") {
      beat = starting(step, ends, setting, words);
    } else if (step.kind === "inequality") {
      beat = {
        title: lineMessages[setting.language].interval.title(boundaryWord(setting, step.boundary)),
        blocks: [...words.test(step, ends), ...updateFormula(setting, tests)],
        lines: [LINE[step.role]],
        marks: inequalityMarks(setting, ends, step),
      };
    } else {
      beat = closing(step as StepOf<"accept" | "reject">, tests.at(-1) as Inequality, setting, words);
    }

    return {
      ...beat,
      pseudocode: words.pseudocode,
      marks: [
        ...tests.flatMap(({ point }) => (point ? dot(point, "faint") : [])),
        ...beat.marks,
        ...(words.marks?.(step.kind === "inequality" ? step : undefined) ?? []),
        ...endLabels(setting, ends, "muted"),
      ],
      working: [
        intervalBar(setting, tests, step),
        ...(tests.length > 0 ? [intervalTable(setting, tests, step, words.columns)] : []),
      ],
    };
  };
