import { catalogue } from "./catalogue.ts";
import { counted, grouped } from "./numbers.ts";

const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 }).format;

const en = {
  count: grouped,
  percent: (share: number, places: number) => `${(100 * share).toFixed(places)}%`,
  /** For the axis of a plot: 1,000 as "1K". */
  brief: (value: number) => value.toLocaleString("en", { notation: "compact" }),
  bytes: (bytes: number) =>
    bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${digits(bytes / 1e3)} kB` : `${digits(bytes / 1e6)} MB`,
  heading: "Anti-aliasing",
  hints: {
    pixel: "Drag a corner, or pick a pixel to see its samples.",
    error: "Drag a shape, and see which method buys the most for its cost.",
    gpu: "Your GPU draws the same Scene with its own MSAA.",
    film: (degrees: string) => `Watch the edges crawl. Turned by ${degrees}°.`,
  },
  animate: "Animate",
  showError: "Show error",
  method: (panel: number) => `Method ${panel}`,
  methods: {
    none: "None",
    area: "Exact area",
    msaa: (samples: number) => `MSAA ${samples}×`,
    ssaa: (side: number) => `SSAA ${side} × ${side}`,
  },
  /** After a method's name, where it differs from the usual. */
  variants: {
    grid: "grid",
    rotated: "rotated",
    jittered: "jittered",
    byHand: "by hand",
    tent: "tent",
    linear: "linear",
    srgb: "sRGB",
  },
  addMethod: "Add a method",
  removeMethod: "Remove this panel",
  settings: {
    title: "Settings",
    none: "One sample at the centre has no pattern or filter to choose.",
    pattern: "Pattern",
    patterns: { grid: "Regular grid", rotated: "Rotated", jittered: "Jittered", byHand: "By hand" },
    filter: "Filter",
    filters: { box: "Box", tent: "Tent" },
    resolve: "Average in",
    spaces: { srgb: "sRGB", linear: "Linear light" },
    byHand: "Drag the samples in the enlarged pixel.",
    sample: (number: number, at: string) => `Sample ${number} at ${at}`,
    samplesOf: (method: string) => `Samples of ${method}`,
  },
  pixel: {
    enlarged: (summary: string) => `The chosen pixel, enlarged: ${summary}`,
    covered: (covered: number, samples: number) => `${covered} of ${samples} covered`,
    area: (percent: string) => `${percent} of the area`,
    error: (percent: string) => `Error ${percent}`,
    measuring: (percent: string) => `Measuring, ${percent} done`,
    drawing: (percent: string) => `Drawing, ${percent} done`,
    memory: (bytes: string, times: number) => `Memory ${bytes} (${times}×)`,
    shaded: (fragments: number) => `Shaded ${grouped(fragments)}`,
  },
  sum: {
    title: "The sum in full",
    channels: ["R", "G", "B"],
    weight: "Weight",
    mean: "Mean",
    pixel: "Pixel",
    more: (colors: number) => `${counted(colors, "more colour is", "more colours are")} not listed.`,
    linear: "The colours are decoded to linear light, averaged, and encoded again.",
    tent: "The tent also weighs the samples of the neighbours, up to their centres.",
    methods: {
      none: "The one sample, at the centre, decides the whole pixel.",
      area: "Each triangle takes its share of the pixel from all that was there before.",
      msaa: "A triangle is shaded once, at the cross, and its colour goes to each sample that it covers.",
      ssaa: "Each sample is shaded on its own.",
    },
  },
  error: {
    title: "Error against cost",
    picture: (method: string) => `The error of ${method}`,
    figures: (rms: string, largest: string) => `Error ${rms}, worst pixel ${largest}`,
    against: "Cost",
    costs: { shaded: "Fragments shaded", bytes: "Bytes of memory" },
    plot: (cost: string) => `${cost} against error, for every method. The table below has the numbers.`,
    series: { msaa: "MSAA 2× to 16×", ssaa: "SSAA 2 × 2 to 8 × 8" },
    definition: (side: number) =>
      `The error is the root mean square difference in red, green and blue from a reference with ${side} × ${side} samples a pixel, filtered and averaged as the method is.`,
    head: ["Method", "Error", "Shaded", "Colour", "Depth", "Stencil"],
    everyMethod: "Every method",
    scale: "Error in a pixel",
  },
  gpu: {
    ours: (method: string) => `Rasterlab, ${method}`,
    errors: (ours: string, theirs: string) =>
      `Against the reference, Rasterlab's error is ${ours} and your GPU's is ${theirs}.`,
    fallback: (wanted: number, used: number) => `Your GPU does not offer ${wanted}× MSAA, so both use ${used}×.`,
  },
  examples: {
    edge: {
      title: "Four ways to draw one edge",
      summary: "No anti-aliasing, MSAA, SSAA and exact area, side by side.",
    },
    line: { title: "A line one pixel wide", summary: "Area averaging intersects it with each pixel." },
    samePixels: {
      title: "Three lines, the same pixels",
      summary: "Aliasing: without anti-aliasing, three different segments cannot be told apart.",
    },
    sliver: { title: "A sliver", summary: "A thin triangle slips between the samples and breaks up." },
    spokes: { title: "A fan of spokes", summary: "Where they are finer than the samples, false patterns appear." },
    checkerboard: {
      title: "A checkerboard in perspective",
      summary: "SSAA mends it. MSAA does not, because it shades each pixel once.",
    },
    intersecting: {
      title: "Smoothing an intersection",
      summary: "Two intersecting triangles make an edge that only a depth for each sample can smooth.",
    },
    seam: {
      title: "The seam on a shared edge",
      summary: "What goes wrong: two half-covered fragments leave a quarter of the background.",
    },
    crawling: { title: "Crawling edges", summary: "A square turns slowly, and the steps run along its sides." },
    patterns: {
      title: "Where to put four samples",
      summary: "A grid gives a flat edge three shades, and a rotated one five. Try your own.",
    },
    filters: {
      title: "Filters and linear light",
      summary: "The same samples through a box and a tent, averaged as stored and as light.",
    },
    cost: { title: "Error against cost", summary: "What each method gains, for the shading and memory that it takes." },
    memory: {
      title: "What MSAA saves",
      summary: "Shading. Some notes say colour memory too, but it stores a colour for each sample.",
    },
    gpu: { title: "Your GPU's MSAA", summary: "The same Scene with 4× MSAA, here and on your graphics card." },
  },
};

export type AntialiasingMessages = typeof en;
export const antialiasingMessages = catalogue("antialiasing", en);
