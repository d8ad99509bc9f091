// A whole run as a worked solution: what is given, every step, and the result.
import { LIGHT } from "../figure/palette.ts";
import type { Block } from "../labs/blocks.ts";
import { titleText } from "../labs/choice-label.ts";
import type { LabView } from "../labs/lab.ts";
import { exportMessages } from "../locales/export.ts";
import { plain, strong } from "../locales/rich.ts";
import { type Passage, passagesOf, valuesOf } from "./passage.ts";
import type { SolvedScene } from "./run-scene.ts";
import { sheetOf } from "./sheet.ts";

/** A longer run keeps its first steps and its last. */
const MAX_STEPS = 400;
const WIDTH = { one: 520, several: 720 };

const isPseudocode = ({ kind }: Block): boolean => kind === "pseudocode";

function figureOf({ stages }: LabView, { scene, language }: SolvedScene): Passage {
  const width = stages.length > 1 ? WIDTH.several : WIDTH.one;
  return { kind: "figure", sheet: sheetOf(stages, { palette: LIGHT, width, language, view: scene.view }) };
}

/** The Scene's numbers, as its lab lists them, and the first figure. */
function givenOf(solved: SolvedScene): Passage[] {
  const view = solved.run.view(0);
  const numbers = view.drawers?.find(({ id }) => id === "numbers")?.blocks() ?? [];
  return [
    ...valuesOf(numbers, exportMessages[solved.language]),
    ...(solved.stepCount > 1 ? [figureOf(view, solved)] : []),
  ];
}

const tablesOf = ({ cards }: LabView) =>
  passagesOf(cards.slice(1).flat()).filter((passage) => passage.kind === "table");

/** The tables that the next step drops or begins afresh, such as one boundary's. The result will not have them. */
function finishedTables(view: LabView, next: LabView): Passage[] {
  const later = tablesOf(next);
  return tablesOf(view).filter(({ rows }, i) => (later[i]?.rows.length ?? 0) < Math.min(rows.length, 2));
}

/** Each step under its heading, then the result. Up to `illustrated` steps, each gets its figure. */
export function workingOf(solved: SolvedScene, illustrated = 0): Passage[] {
  const { run, stepCount, language } = solved;
  const say = exportMessages[language];
  const last = stepCount - 1;
  const stepOf = (step: number, view: LabView): Passage[] => {
    const blocks = view.cards[0]?.filter((block) => !isPseudocode(block)) ?? [];
    const [first, ...rest] = blocks;
    const titled = first?.kind === "heading";
    return [
      { kind: "section", text: titled ? say.titledStep(step + 1, plain(first.text)) : say.step(step + 1) },
      ...passagesOf(titled ? rest : blocks),
      ...(stepCount <= illustrated && step > 0 && step < last ? [figureOf(view, solved)] : []),
    ];
  };
  const shown = stepCount > 1 ? Math.min(last, MAX_STEPS) : 0;
  const steps: Passage[] = [];
  for (let step = 0, view = run.view(0); step < shown; step++) {
    const next = run.view(step + 1);
    steps.push(...stepOf(step, view), ...finishedTables(view, next));
    view = next;
  }
  if (shown < last) steps.push({ kind: "section", text: say.leftOut(shown + 1, last) });
  const end = run.view(last);
  if (stepCount > 1) steps.push(...stepOf(last, end));

  const captions = end.stages.flatMap(({ title, below = [] }): Passage[] => {
    const passages = passagesOf(below);
    return title && passages.length > 0 ? [{ kind: "text", text: strong(titleText(title)) }, ...passages] : passages;
  });
  const cards = end.cards.slice(stepCount > 1 ? 1 : 0).flat();
  return [
    ...steps,
    { kind: "section", text: say.result },
    figureOf(end, solved),
    ...captions,
    ...passagesOf(cards.filter((block) => !isPseudocode(block))),
  ];
}

export function solutionOf(solved: SolvedScene, illustrated = 0): Passage[] {
  const { scene, run, language } = solved;
  const say = exportMessages[language];
  const { heading, cards } = run.view(0);
  const under = (text: string, passages: Passage[]): Passage[] =>
    passages.length > 0 ? [{ kind: "section", text }, ...passages] : [];
  return [
    { kind: "title", text: scene.title || titleText(heading) },
    ...(scene.title ? [{ kind: "text", text: strong(titleText(heading)) } as const] : []),
    ...(scene.note ? [{ kind: "note", text: scene.note } as const] : []),
    ...under(say.given, givenOf(solved)),
    ...under(say.pseudocode, passagesOf(cards.flat().filter(isPseudocode))),
    ...workingOf(solved, illustrated),
  ];
}
