import { catalogue } from "./catalogue.ts";

const en = {
  panel: {
    figure: "The figure at this step",
    solution: "The whole worked solution",
    about: "Every step with its formulas. The TeX files compile with pdflatex as they are.",
    save: (format: string) => `Save as ${format}`,
    working: "Writing the file…",
    saved: (name: string) => `Saved as ${name}.`,
    source: "The text of the file",
  },
  given: "Given",
  pseudocode: "Pseudocode",
  result: "Result",
  step: (number: number) => `Step ${number}`,
  titledStep: (number: number, title: string) => `Step ${number}: ${title}`,
  leftOut: (first: number, last: number) => `Steps ${first} to ${last} are left out.`,
  value: (name: string, value: string) => `${name}: ${value}`,
  tikzUse: "To use the figure in another document, load tikz and amssymb there and copy the tikzpicture.",
};

export type ExportMessages = typeof en;
export const exportMessages = catalogue("export", en);
