import type { AntialiasingMessages } from "../antialiasing.ts";
import { counted, grouped } from "./grammar.ts";

// With a decimal point, like the figures and formulas beside them.
const digits = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 3, useGrouping: false });

export default {
  count: grouped,
  percent: (share, places) => `${(100 * share).toFixed(places)}%`,
  brief: (value) => value.toLocaleString("en", { notation: "compact" }),
  bytes: (bytes) =>
    bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${digits(bytes / 1e3)} kB` : `${digits(bytes / 1e6)} MB`,
  heading: "Anti-aliasing",
  hints: {
    pixel: "Trageți un vârf sau alegeți un pixel pentru a-i vedea eșantioanele.",
    error: "Trageți o formă și vedeți care metodă oferă cel mai mult pentru costul ei.",
    gpu: "GPU-ul dumneavoastră desenează aceeași scenă cu propriul MSAA.",
    film: (degrees) => `Urmăriți cum se târăsc marginile. Rotație: ${degrees}°.`,
  },
  animate: "Animație",
  showError: "Arată eroarea",
  method: (panel) => `Metoda ${panel}`,
  methods: {
    none: "Fără",
    area: "Arie exactă",
    msaa: (samples) => `MSAA ${samples}×`,
    ssaa: (side) => `SSAA ${side} × ${side}`,
  },
  variants: {
    grid: "grilă",
    rotated: "rotit",
    jittered: "perturbat",
    byHand: "manual",
    tent: "cort",
    linear: "liniar",
    srgb: "sRGB",
  },
  addMethod: "Adaugă o metodă",
  removeMethod: "Șterge acest panou",
  settings: {
    title: "Setări",
    none: "Pentru un singur eșantion, în centru, nu există tipar sau filtru de ales.",
    pattern: "Tipar",
    patterns: { grid: "Grilă regulată", rotated: "Rotit", jittered: "Perturbat", byHand: "Manual" },
    filter: "Filtru",
    filters: { box: "Cutie", tent: "Cort" },
    resolve: "Mediază în",
    spaces: { srgb: "sRGB", linear: "Lumină liniară" },
    byHand: "Trageți eșantioanele în pixelul mărit.",
    sample: (number, at) => `Eșantionul ${number} în ${at}`,
    samplesOf: (method) => `Eșantioane: ${method}`,
  },
  pixel: {
    enlarged: (summary) => `Pixelul ales, mărit: ${summary}`,
    covered: (covered, samples) => `Acoperite: ${covered} din ${samples}`,
    area: (percent) => `${percent} din arie`,
    error: (percent) => `Eroare ${percent}`,
    measuring: (percent) => `Se măsoară: ${percent}`,
    drawing: (percent) => `Se desenează: ${percent}`,
    memory: (bytes, times) => `Memorie ${bytes} (${times}×)`,
    shaded: (fragments) => `Colorări ${grouped(fragments)}`,
  },
  sum: {
    title: "Suma completă",
    channels: ["R", "G", "B"],
    weight: "Pondere",
    mean: "Medie",
    pixel: "Pixel",
    more: (colors) => `Lista omite încă ${counted(colors, "culoare", "culori")}.`,
    linear: "Culorile sunt decodificate în lumină liniară, mediate și codificate din nou.",
    tent: "Filtrul cort ponderează și eșantioanele vecinilor, până la centrele lor.",
    methods: {
      none: "Singurul eșantion, din centru, decide întregul pixel.",
      area: "Fiecare triunghi își ia partea sa de pixel din tot ce era acolo înainte.",
      msaa: "Un triunghi este colorat o singură dată, în cruciuliță, iar culoarea lui ajunge în fiecare eșantion acoperit.",
      ssaa: "Fiecare eșantion este colorat separat.",
    },
  },
  error: {
    title: "Eroarea în funcție de cost",
    picture: (method) => `Eroarea metodei „${method}”`,
    figures: (rms, largest) => `Eroare ${rms}, maximă pe pixel ${largest}`,
    against: "Cost",
    costs: { shaded: "Fragmente colorate", bytes: "Octeți de memorie" },
    plot: (cost) => `${cost} și eroarea, pentru fiecare metodă. Valorile sunt în tabelul de mai jos.`,
    series: { msaa: "MSAA 2× … 16×", ssaa: "SSAA 2 × 2 … 8 × 8" },
    definition: (side) =>
      `Eroarea este abaterea medie pătratică pe roșu, verde și albastru față de o referință cu ${side} × ${side} eșantioane pe pixel, filtrată și mediată la fel ca metoda.`,
    head: ["Metodă", "Eroare", "Colorări", "Culoare", "Adâncime", "Stencil"],
    everyMethod: "Toate metodele",
    scale: "Eroarea într-un pixel",
  },
  gpu: {
    ours: (method) => `Rasterlab, ${method}`,
    errors: (ours, theirs) =>
      `Față de referință, eroarea Rasterlab este ${ours}, iar a GPU-ului dumneavoastră, ${theirs}.`,
    fallback: (wanted, used) => `GPU-ul dumneavoastră nu oferă MSAA ${wanted}×, deci ambele folosesc ${used}×.`,
  },
  examples: {
    edge: {
      title: "O margine, desenată în patru feluri",
      summary: "Fără anti-aliasing, MSAA, SSAA și arie exactă, alăturate.",
    },
    line: { title: "O linie lată de un pixel", summary: "Medierea pe arie o intersectează cu fiecare pixel." },
    samePixels: {
      title: "Trei segmente, aceiași pixeli",
      summary: "Aliasing: fără anti-aliasing, trei segmente diferite nu pot fi deosebite.",
    },
    sliver: { title: "O așchie", summary: "Un triunghi subțire se strecoară printre eșantioane și se fărâmițează." },
    spokes: { title: "Un evantai de spițe", summary: "Unde sunt mai fine decât eșantioanele, apar modele false." },
    checkerboard: {
      title: "O tablă de șah în perspectivă",
      summary: "SSAA o corectează. MSAA nu, deoarece colorează fiecare pixel o singură dată.",
    },
    intersecting: {
      title: "Netezirea unei intersecții",
      summary:
        "Două triunghiuri care se intersectează formează o muchie pe care doar o adâncime pentru fiecare eșantion o poate netezi.",
    },
    seam: {
      title: "Cusătura de pe o latură comună",
      summary: "Ce nu merge: două fragmente acoperite pe jumătate lasă un sfert din fundal.",
    },
    crawling: {
      title: "Margini care se târăsc",
      summary: "Un pătrat se rotește încet, iar treptele alunecă pe laturile lui.",
    },
    patterns: {
      title: "Unde punem patru eșantioane",
      summary:
        "O grilă dă unei margini aproape orizontale trei nuanțe, iar una rotită, cinci. Încercați un tipar propriu.",
    },
    filters: {
      title: "Filtre și lumină liniară",
      summary: "Aceleași eșantioane prin filtrele cutie și cort, mediate ca valori memorate și ca lumină.",
    },
    cost: {
      title: "Eroarea în funcție de cost",
      summary: "Ce câștigă fiecare metodă, pentru colorarea și memoria pe care le cere.",
    },
    memory: {
      title: "Ce economisește MSAA",
      summary:
        "Colorarea. Unele note de curs adaugă memoria de culoare, dar MSAA reține o culoare pentru fiecare eșantion.",
    },
    gpu: {
      title: "MSAA pe propriul GPU",
      summary: "Aceeași scenă cu MSAA 4×, aici și pe placa dumneavoastră grafică.",
    },
  },
} satisfies AntialiasingMessages;
