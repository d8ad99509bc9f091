import type { ExportMessages } from "../export.ts";

export default {
  panel: {
    figure: "La figura a questo passo",
    solution: "Lo svolgimento completo",
    about: "Ogni passo con le sue formule. I file TeX si compilano con pdflatex così come sono.",
    save: (format) => `Salva come ${format}`,
    working: "Scrittura del file…",
    saved: (name) => `Salvato come ${name}.`,
    source: "Il testo del file",
  },
  given: "Dati",
  pseudocode: "Pseudocodice",
  result: "Risultato",
  step: (number) => `Passo ${number}`,
  titledStep: (number, title) => `Passo ${number}: ${title}`,
  leftOut: (first, last) => `I passi da ${first} a ${last} sono omessi.`,
  value: (name, value) => `${name}: ${value}`,
  tikzUse: "Per usare la figura in un altro documento, carica tikz e amssymb, poi copia l’ambiente tikzpicture.",
} satisfies ExportMessages;
