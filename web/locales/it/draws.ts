import type { DrawMessages } from "../draws.ts";

export default {
  list: {
    label: "Ordine di disegno",
    remove: (name) => `Rimuovi ${name}`,
    part: (first, last, count) => `Elementi da ${first} a ${last} su ${count}. Cambia passo per vedere gli altri.`,
  },
  depth: "Profondità",
  presets: {
    off: "Sostituisci",
    over: "Over",
    premultiplied: "Premoltiplicato",
    add: "Somma",
    multiply: "Prodotto",
    screen: "Screen",
    min: "Min",
    max: "Max",
    own: "Altri fattori",
  },
  blend: {
    preset: "Blending",
    equation: "Equazione",
    src: "Sorgente, b",
    dst: "Destinazione, c",
    constant: "Costante k",
    separate: "Impostazioni a parte per l’alfa",
    equationAlpha: "Equazione alfa",
    srcAlpha: "Sorgente alfa",
    dstAlpha: "Destinazione alfa",
  },
  arithmetic: {
    channels: ["R", "G", "B", "A"],
    numbers: "Con i numeri",
    stored: "Buffer",
    ownAlpha: "L’alfa ha fattori o equazione propri.",
    linear: "Qui R, G e B sono quantità di luce: prima decodificate da sRGB, poi ricodificate per essere memorizzate.",
    clamped: "Il risultato è limitato a [0, 1] prima di essere memorizzato.",
    coverage: (percent) =>
      `La copertura del pixel è ${percent}%, quindi si applica solo quella quota della variazione.`,
    masked: "La maschera di colore lascia invariati alcuni canali.",
  },
  calls: {
    title: "Chiamate WebGL2",
    help: "Per un contesto nuovo con depth buffer e stencil buffer, e un unico buffer con tutti i vertici in ordine.",
    linear: [
      "Luce lineare: disegna in un attachment SRGB8_ALPHA8 e decodifica prima da sRGB",
      "ogni colore, compresi quello di sfondo e quello costante.",
    ],
    more: (count) => `Altri disegni non elencati: ${count}.`,
  },
} satisfies DrawMessages;
