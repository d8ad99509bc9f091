import type { BlendingMessages } from "../blending.ts";
import { rich } from "../rich.ts";
import { fragments } from "./grammar.ts";

export default {
  heading: "Amestecarea culorilor",
  hints: {
    none: "Alegeți un pixel, apoi reordonați straturile.",
    "back-to-front": "Reordonați straturile sau schimbați-le adâncimea.",
    "depth-writes": "Interschimbați cele două straturi din listă.",
    "blend-space": "Alegeți un pixel și comparați cele două culori ale sale.",
  },
  code: (rule) => [
    "d ← culoarea de fond",
    "pentru fiecare strat, în ordine",
    "  dacă nu acoperă sau pică un test: sari",
    "  s ← culoarea lui; b, c ← factorii lui",
    `  d ← ${rule}, limitat la [0, 1]`,
  ],
  clearTitle: "Ștergem imaginea",
  clear: (pixel, color) => rich`Toți pixelii pornesc cu aceeași culoare. ${pixel} conține d = ${color}.`,
  layerTitle: (layer, pixel) => `Stratul ${layer} în ${pixel}`,
  missed: "Acest strat nu acoperă pixelul, deci pixelul își păstrează culoarea.",
  discarded: "Un test de fragment respinge aici acest strat, deci pixelul își păstrează culoarea.",
  hidden: (depth, stored) =>
    `Adâncimea sa, ${depth}, pică testul față de valoarea memorată ${stored}, deci stratul nu mai este amestecat. Testul de adâncime nu știe nimic despre alfa: chiar și sticla transparentă ascunde ce urmează.`,
  replaced: (color) => rich`Amestecarea este oprită, deci sursa ${color} înlocuiește ce era acolo.`,
  blended: (source, destination, result) =>
    rich`Sursa ${source} se amestecă cu destinația ${destination} și dă ${result}.`,
  why: {
    over: "Alfa este ponderea sursei.",
    premultiplied: "Sursa este deja înmulțită cu alfa.",
    add: "Lumina se adună, în orice ordine.",
    multiply: "Ca un filtru, poate doar să întunece.",
    screen: "Ca un al doilea proiector, poate doar să lumineze.",
    min: "Fiecare canal păstrează valoarea mai mică.",
    max: "Fiecare canal păstrează valoarea mai mare.",
    own: "Fiecare este ponderată cu factorul ei.",
  },
  notPremultiplied: "Strălucește, pentru că această sursă nu a fost înmulțită mai întâi cu alfa.",
  several: (count) => `Stratul generează ${fragments(count)} în acest pixel. Acesta este ultimul amestecat.`,
  layer: (number) => `Stratul ${number}`,
  controls: {
    summary: (preset, depth) => `${preset}, adâncime ${depth}`,
    alpha: "Alfa",
    add: "Adaugă un strat",
    sort: "Sortează din spate în față",
    factors: "Factori",
    chooseLayer: "Alegeți un strat din listă pentru a-i stabili factorii.",
    space: "Amestecă în",
    depthBuffer: "Buffer de adâncime",
    depthUses: { off: "Nefolosit", test: "Doar test", write: "Test și scriere" },
  },
  variants: {
    label: "Subiect",
    names: {
      "back-to-front": "Ordinea desenării",
      "depth-writes": "Scrierea adâncimii",
      "blend-space": "sRGB sau liniar",
    },
    titles: {
      listed: "Ca în listă",
      sorted: "Din spate în față",
      writes: (on) => (on ? "Cu scrierea adâncimii" : "Fără scrierea adâncimii"),
      srgb: "sRGB",
      linear: "Lumină liniară",
    },
    why: {
      sorting:
        "Ce se desenează ultimul pare cel mai apropiat, deci straturile translucide trebuie desenate începând cu cel mai depărtat.",
      alreadySorted: "Lista începe deja cu stratul cel mai depărtat, deci imaginile sunt identice.",
      depthWrites:
        "Un strat translucid care scrie adâncimea ascunde orice strat mai depărtat desenat după el. Sortați-le și testați adâncimea fără a o scrie.",
      space:
        "Valoarea memorată 128 înseamnă doar 22% din lumina maximă, deci amestecul valorilor memorate iese prea întunecat. Amestecul luminii propriu-zise, nu.",
    },
  },
  examples: {
    over: { title: "Transparență", summary: "Trei straturi translucide, desenate din spate în față." },
    order: { title: "Ordinea contează", summary: "Stratul apropiat este desenat primul, așa că pare să fie în spate." },
    depthWrites: { title: "Sticla care ascunde", summary: "Ce efect are scrierea adâncimii la un strat translucid." },
    linear: {
      title: "sRGB și lumină liniară",
      summary: "Verdele apare treptat peste roșu, trecând prin maro sau prin galben.",
    },
    light: { title: "Adunarea luminii", summary: "Roșul, verdele și albastrul dau împreună alb, în orice ordine." },
    multiply: { title: "Înmulțirea cernelurilor", summary: "Cyan, magenta și galben înlătură fiecare câte un canal." },
    premultiplied: {
      title: "Alfa premultiplicat",
      summary: "O culoare premultiplicată: prea închisă cu „peste”, corectă cu b = 1.",
    },
    extremes: { title: "Min și max", summary: "Două ecuații care ignoră factorii." },
    negative: { title: "Un negativ", summary: "Factori stabiliți manual: alb minus destinația." },
    gradient: { title: "Culori în vârfuri", summary: "Culoarea și alfa sunt interpolate înainte de amestecare." },
  },
} satisfies BlendingMessages;
