import type { AntialiasingMessages } from "../antialiasing.ts";
import { grouped } from "./numbers.ts";

const digits = (value: number) => grouped(Number(value.toPrecision(3)));

export default {
  count: grouped,
  percent: (share, places) => `${(100 * share).toFixed(places)}%`,
  brief: (value) => value.toLocaleString("en", { notation: "compact" }).replace("K", "k").replace("B", "G"),
  bytes: (bytes) =>
    bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${digits(bytes / 1e3)} kB` : `${digits(bytes / 1e6)} MB`,
  heading: "Anti-aliasing",
  hints: {
    pixel: "Trascina un vertice, o scegli un pixel per vederne i campioni.",
    error: "Trascina una forma e guarda quale metodo rende di più rispetto al costo.",
    gpu: "La tua GPU disegna la stessa scena con il proprio MSAA.",
    film: (degrees) => `Guarda scorrere i gradini. Rotazione: ${degrees}°.`,
  },
  animate: "Anima",
  showError: "Mostra l’errore",
  method: (panel) => `Metodo ${panel}`,
  methods: {
    none: "Nessuno",
    area: "Area esatta",
    msaa: (samples) => `MSAA ${samples}×`,
    ssaa: (side) => `SSAA ${side} × ${side}`,
  },
  variants: {
    grid: "griglia",
    rotated: "ruotato",
    jittered: "jitter",
    byHand: "a mano",
    tent: "tenda",
    linear: "lineare",
    srgb: "sRGB",
  },
  addMethod: "Aggiungi un metodo",
  removeMethod: "Rimuovi questo pannello",
  settings: {
    title: "Impostazioni",
    none: "Con un solo campione al centro non c’è schema né filtro da scegliere.",
    pattern: "Schema",
    patterns: { grid: "Griglia regolare", rotated: "Ruotato", jittered: "Con jitter", byHand: "A mano" },
    filter: "Filtro",
    filters: { box: "Box", tent: "A tenda" },
    resolve: "Media in",
    spaces: { srgb: "sRGB", linear: "Luce lineare" },
    byHand: "Trascina i campioni nel pixel ingrandito.",
    sample: (number, at) => `Campione ${number} in ${at}`,
    samplesOf: (method) => `Campioni del metodo ${method}`,
  },
  pixel: {
    enlarged: (summary) => `Il pixel scelto, ingrandito: ${summary}`,
    covered: (covered, samples) => `${covered} su ${samples} ${covered === 1 ? "coperto" : "coperti"}`,
    area: (percent) => `${percent} dell’area`,
    error: (percent) => `Errore ${percent}`,
    measuring: (percent) => `Misura in corso: ${percent}`,
    drawing: (percent) => `Disegno in corso: ${percent}`,
    memory: (bytes, times) => `Memoria ${bytes} (${times}×)`,
    shaded: (fragments) => `Shading ${grouped(fragments)}`,
  },
  sum: {
    title: "La somma per esteso",
    channels: ["R", "G", "B"],
    weight: "Peso",
    mean: "Media",
    pixel: "Pixel",
    more: (colors) => `Altri colori non elencati: ${colors}.`,
    linear: "I colori sono decodificati in luce lineare, mediati e ricodificati.",
    tent: "Il filtro a tenda pesa anche i campioni dei pixel vicini, fino ai loro centri.",
    methods: {
      none: "L’unico campione, al centro, decide per tutto il pixel.",
      area: "Ogni triangolo sottrae la propria quota del pixel a tutto ciò che c’era prima.",
      msaa: "Lo shading di un triangolo si calcola una volta, sulla croce, e il colore va a ogni campione coperto.",
      ssaa: "Lo shading si calcola per ogni singolo campione.",
    },
  },
  error: {
    title: "Errore e costo",
    picture: (method) => `L’errore del metodo ${method}`,
    figures: (rms, largest) => `Errore ${rms}, pixel peggiore ${largest}`,
    against: "Costo",
    costs: { shaded: "Frammenti elaborati", bytes: "Byte di memoria" },
    plot: (cost) => `${cost} ed errore, per ogni metodo. I valori sono nella tabella qui sotto.`,
    series: { msaa: "MSAA da 2× a 16×", ssaa: "SSAA da 2 × 2 a 8 × 8" },
    definition: (side) =>
      `L’errore è lo scarto quadratico medio di rosso, verde e blu da un riferimento con ${side} × ${side} campioni per pixel, filtrato e mediato come nel metodo.`,
    head: ["Metodo", "Errore", "Shading", "Colore", "Profondità", "Stencil"],
    everyMethod: "Tutti i metodi",
    scale: "Errore in un pixel",
  },
  gpu: {
    ours: (method) => `Rasterlab, ${method}`,
    errors: (ours, theirs) =>
      `Rispetto al riferimento, l’errore di Rasterlab è ${ours} e quello della tua GPU è ${theirs}.`,
    fallback: (wanted, used) => `La tua GPU non offre MSAA ${wanted}×, quindi entrambi usano ${used}×.`,
  },
  examples: {
    edge: {
      title: "Quattro modi di disegnare un lato",
      summary: "Senza anti-aliasing, MSAA, SSAA e area esatta, a confronto.",
    },
    line: { title: "Una linea larga un pixel", summary: "La media d’area la interseca con ogni pixel." },
    samePixels: {
      title: "Tre linee, gli stessi pixel",
      summary: "Aliasing: senza anti-aliasing, tre segmenti diversi sono indistinguibili.",
    },
    sliver: { title: "Una scheggia", summary: "Un triangolo sottile passa tra i campioni e si spezza." },
    spokes: { title: "Un ventaglio di raggi", summary: "Dove sono più fitti dei campioni compaiono motivi spuri." },
    checkerboard: {
      title: "Una scacchiera in prospettiva",
      summary: "SSAA la corregge. MSAA no, perché calcola lo shading una volta per pixel.",
    },
    intersecting: {
      title: "Smussare un’intersezione",
      summary:
        "Due triangoli che si intersecano creano uno spigolo che si smussa solo con una profondità per campione.",
    },
    seam: {
      title: "La cucitura su un lato in comune",
      summary: "Errore tipico: due frammenti coperti a metà lasciano un quarto dello sfondo.",
    },
    crawling: {
      title: "Gradini che scorrono",
      summary: "Un quadrato ruota lentamente, e i gradini corrono lungo i suoi lati.",
    },
    patterns: {
      title: "Dove mettere quattro campioni",
      summary: "Su un lato quasi orizzontale una griglia dà tre toni, una ruotata cinque. Prova la tua.",
    },
    filters: {
      title: "Filtri e luce lineare",
      summary: "Gli stessi campioni con filtro box e a tenda, mediati come valori memorizzati e come luce.",
    },
    cost: {
      title: "Errore e costo",
      summary: "Quanto guadagna ogni metodo, per lo shading e la memoria che richiede.",
    },
    memory: {
      title: "Che cosa risparmia MSAA",
      summary: "Lo shading. Per alcune dispense anche la memoria del colore, ma memorizza un colore per campione.",
    },
    gpu: { title: "MSAA sulla tua GPU", summary: "La stessa scena con MSAA 4×, qui e sulla tua scheda grafica." },
  },
} satisfies AntialiasingMessages;
