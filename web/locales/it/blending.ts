import type { BlendingMessages } from "../blending.ts";
import { rich } from "../rich.ts";

export default {
  heading: "Blending",
  hints: {
    none: "Scegli un pixel, poi riordina gli strati.",
    "back-to-front": "Riordina gli strati o cambiane la profondità.",
    "depth-writes": "Scambia i due strati nella lista.",
    "blend-space": "Scegli un pixel e confronta i suoi due colori.",
  },
  code: (rule) => [
    "d ← il colore di sfondo",
    "per ogni strato, dal primo all’ultimo",
    "  se non copre o fallisce un test: salta",
    "  s ← il suo colore; b, c ← i fattori",
    `  d ← ${rule}, limitato a [0, 1]`,
  ],
  clearTitle: "Inizializza l’immagine",
  clear: (pixel, color) => rich`Tutti i pixel partono dallo stesso colore. ${pixel} contiene d = ${color}.`,
  layerTitle: (layer, pixel) => `Strato ${layer} in ${pixel}`,
  missed: "Questo strato non copre il pixel, che quindi mantiene il suo colore.",
  discarded: "Qui un test sui frammenti scarta questo strato, quindi il pixel mantiene il suo colore.",
  hidden: (depth, stored) =>
    `La sua profondità ${depth} fallisce il test con il valore memorizzato ${stored}, quindi il blending non avviene. Il test di profondità ignora l’alfa: anche un vetro trasparente nasconde ciò che si disegna dopo.`,
  replaced: (color) => rich`Il blending è disattivato, quindi la sorgente ${color} sostituisce ciò che c’era.`,
  blended: (source, destination, result) =>
    rich`La sorgente ${source} si combina con la destinazione ${destination} e dà ${result}.`,
  why: {
    over: "L’alfa è la quota della sorgente.",
    premultiplied: "La sorgente è già moltiplicata per il suo alfa.",
    add: "La luce si somma, in qualsiasi ordine.",
    multiply: "Come un filtro, può solo scurire.",
    screen: "Come un secondo proiettore, può solo schiarire.",
    min: "Ogni canale tiene il valore minore.",
    max: "Ogni canale tiene il valore maggiore.",
    own: "Ciascuna è pesata con il proprio fattore.",
  },
  notPremultiplied: "Risulta troppo luminosa, perché questa sorgente non è stata prima moltiplicata per il suo alfa.",
  several: (count) => `Lo strato genera ${count} frammenti in questo pixel. Questo è l’ultimo che arriva al blending.`,
  layer: (number) => `Strato ${number}`,
  controls: {
    summary: (preset, depth) => `${preset}, prof. ${depth}`,
    alpha: "Alfa",
    add: "Aggiungi uno strato",
    sort: "Ordina dal più lontano",
    factors: "Fattori",
    chooseLayer: "Scegli uno strato nella lista per impostarne i fattori.",
    space: "Blending in",
    depthBuffer: "Depth buffer",
    depthUses: { off: "Non usato", test: "Solo test", write: "Test e scrittura" },
  },
  variants: {
    label: "Argomento",
    names: {
      "back-to-front": "Ordine di disegno",
      "depth-writes": "Scrittura di z",
      "blend-space": "sRGB o lineare",
    },
    titles: {
      listed: "Come in lista",
      sorted: "Dal più lontano",
      writes: (on) => (on ? "Con scrittura di z" : "Senza scrittura di z"),
      srgb: "sRGB",
      linear: "Luce lineare",
    },
    why: {
      sorting:
        "Ciò che si disegna per ultimo sembra più vicino, quindi gli strati semitrasparenti vanno disegnati a partire dal più lontano.",
      alreadySorted: "Gli strati sono già elencati a partire dal più lontano, quindi le immagini sono uguali.",
      depthWrites:
        "Uno strato semitrasparente che scrive la profondità nasconde quelli più lontani disegnati dopo. Ordinali, e verifica la profondità senza scriverla.",
      space:
        "Un 128 memorizzato è solo il 22% della luce piena, quindi mescolare i valori memorizzati dà un risultato troppo scuro. Mescolare la luce no.",
    },
  },
  examples: {
    over: { title: "Trasparenza", summary: "Tre strati semitrasparenti, disegnati dal più lontano al più vicino." },
    order: { title: "L’ordine conta", summary: "Lo strato vicino è disegnato per primo, e così sembra stare dietro." },
    depthWrites: {
      title: "Un vetro che nasconde",
      summary: "L’effetto della scrittura della profondità su uno strato semitrasparente.",
    },
    linear: {
      title: "sRGB e luce lineare",
      summary: "Il rosso sfuma nel verde, passando per il marrone o per il giallo.",
    },
    light: { title: "Sommare la luce", summary: "Rosso, verde e blu danno il bianco, in qualsiasi ordine." },
    multiply: { title: "Moltiplicare gli inchiostri", summary: "Ciano, magenta e giallo tolgono un canale ciascuno." },
    premultiplied: {
      title: "Alfa premoltiplicato",
      summary: "Un colore premoltiplicato: troppo scuro con «over», corretto con b = 1.",
    },
    extremes: { title: "Min e max", summary: "Due equazioni che ignorano i fattori." },
    negative: { title: "Un negativo", summary: "Fattori impostati a mano: il bianco meno la destinazione." },
    gradient: { title: "Colori per vertice", summary: "Colore e alfa sono interpolati prima del blending." },
  },
} satisfies BlendingMessages;
