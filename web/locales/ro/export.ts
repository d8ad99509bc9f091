import type { ExportMessages } from "../export.ts";

export default {
  panel: {
    figure: "Figura de la acest pas",
    solution: "Rezolvarea completă",
    about: "Fiecare pas, cu formulele sale. Fișierele TeX se compilează cu pdflatex așa cum sunt.",
    save: (format) => `Salvează ca ${format}`,
    working: "Se scrie fișierul…",
    saved: (name) => `Salvat ca ${name}.`,
    source: "Textul fișierului",
  },
  given: "Datele problemei",
  pseudocode: "Pseudocod",
  result: "Rezultat",
  step: (number) => `Pasul ${number}`,
  titledStep: (number, title) => `Pasul ${number}: ${title}`,
  leftOut: (first, last) => `Pașii de la ${first} la ${last} sunt omiși.`,
  value: (name, value) => `${name}: ${value}`,
  tikzUse: "Pentru a folosi figura în alt document, încărcați acolo tikz și amssymb, apoi copiați mediul tikzpicture.",
} satisfies ExportMessages;
