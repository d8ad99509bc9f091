import { catalogue } from "./catalogue.ts";
import { counted } from "./numbers.ts";
import { type Rich, rich, toned } from "./rich.ts";

/** How a line's octant reads in pseudocode. `x` names the major axis and `y` the minor one. */
export interface OctantWords {
  readonly x: string;
  readonly y: string;
  /** "+" or "−". */
  readonly forward: string;
  readonly sideways: string;
}

const en = {
  algorithm: "Algorithm",
  algorithms: {
    dda: "DDA line",
    bresenham: "Bresenham line",
    wu: "Wu line",
    "midpoint-circle": "Midpoint circle",
    "midpoint-ellipse": "Midpoint ellipse",
    "edge-functions": "Edge functions",
    scanline: "Scanline polygon",
  },
  hints: {
    dda: "Drag an end past the diagonal: x and y change roles.",
    bresenham: "Drag an end into another octant.",
    wu: "Drag an end, and watch two pixels share each step.",
    "midpoint-circle": "Step through one octant. Seven more follow.",
    "midpoint-ellipse": "Step on until the curve turns steep and the rule changes.",
    "edge-functions": "Pick a pixel to see its three edge functions.",
    scanline: "Make two edges cross, then change the fill rule.",
    window: "Drag the window, and compare the two costs.",
    samePixels: "Drag the round ends until a pixel changes.",
  },
  figure: (what: string, width: number, height: number, step: string) =>
    `${what} on a grid of ${width} by ${height} pixels. ${step}`,
  handles: {
    at: (name: string, at: string) => `${name} at ${at}`,
    center: "Centre",
    radius: (name: string, length: number) => `Radius ${name}, ${counted(length, "pixel")}`,
    whole: "Whole shape",
    corner: "Window corner",
    window: "Whole window",
  },
  numbers: {
    title: "Edit numbers",
    help: "Pixel (x, y) is the square around the point (x, y).",
    radius: "Radius",
    radii: "Radii",
    size: "Size",
    origin: "First pixel",
    fit: "Fit the picture to the shape",
    add: "Add a vertex",
    remove: (name: string) => `Remove ${name}`,
  },
  plot: (at: Rich) => rich`Plot ${at}`,
  resumed:
    "The steps just before this one are outside the picture. They were not walked: its values come from a formula.",
  done: {
    title: (pixels: number) => counted(pixels, "pixel"),
    empty:
      "The shape has no pixel in the picture. Move it, or choose “Fit the picture to the shape” under Edit numbers.",
    dda: "Each step costs one addition of a fraction and one rounding. Bresenham's algorithm finds the same pixels in whole numbers.",
    bresenham:
      "Each is the nearest to the line in its step, and finding it took only whole numbers, additions and a sign.",
    wu: "The intensities of each step add up to 1, and their centre of gravity lies exactly on the line.",
    "midpoint-circle": "One octant was computed, in whole numbers. The rest are its mirror images.",
    "midpoint-ellipse": "One quadrant was computed. The rest are its mirror images.",
    scanline:
      "Centres on a left or bottom edge are filled, and those on a right or top edge are not. So polygons that share an edge share no pixel.",
  },
  table: { pixel: "Pixel", next: "Next", shares: "Intensities", region: "Region" },
  line: {
    swap: "Swap ends",
    octant: (number: number) => `Octant ${number}`,
    major: ({ x, y }: OctantWords) =>
      `The line is at least as long in ${x} as in ${y}. So each step moves ${x} by one, and only ${y} is in question.`,
    ddaCode: ({ x, y, forward }: OctantWords) => [
      `m ← (${y}1 − ${y}0) / |${x}1 − ${x}0|`,
      "(x, y) ← P0",
      "repeat up to P1",
      x === "x" ? "  plot (x, round(y))" : "  plot (round(x), y)",
      `  ${x} ← ${x} ${forward} 1,  ${y} ← ${y} + m`,
    ],
    round: ({ y }: OctantWords) => `The exact ${y} is kept from step to step. Only the pixel is rounded.`,
    roundTie: "The line is exactly between two pixels. A half is rounded up, so swapping the ends changes nothing.",
    wuCode: ({ x, y, forward }: OctantWords) => [
      `m ← (${y}1 − ${y}0) / |${x}1 − ${x}0|`,
      "(x, y) ← P0",
      "repeat up to P1",
      `  f ← ${y} − floor(${y})`,
      `  plot floor(${y}) with 1 − f`,
      `  plot floor(${y}) + 1 with f`,
      `  ${x} ← ${x} ${forward} 1,  ${y} ← ${y} + m`,
    ],
    shareTitle: (axis: string, at: string) => `Share ${axis} = ${at}`,
    share: "The line passes between two pixel centres. The nearer one gets more of the intensity.",
    shareWhole: "The line passes through a pixel's centre, so that pixel gets all the intensity.",
    bresenhamCode: ({ x, y, forward, sideways }: OctantWords) => [
      `(x, y) ← P0,  p ← 2·Δ${y} − Δ${x}`,
      "repeat",
      "  plot (x, y), and stop at P1",
      `  ${x} ← ${x} ${forward} 1`,
      `  if p ${sideways === "+" ? "<" : "≤"} 0: p ← p + 2·Δ${y}`,
      `  else: ${y} ← ${y} ${sideways} 1, p ← p + 2·Δ${y} − 2·Δ${x}`,
    ],
    straight: (midpoint: Rich, next: Rich) =>
      rich`p is negative: the line stays short of the ${midpoint}. Go straight on to ${next}.`,
    diagonal: (midpoint: Rich, next: Rich) =>
      rich`p is positive: the line passes beyond the ${midpoint}. Go diagonally to ${next}.`,
    tie: (midpoint: Rich, next: Rich) =>
      rich`p is 0: the line runs through the ${midpoint}. The larger coordinate wins, ${next}, so that swapping the ends changes nothing.`,
    end: "This is P₁, so nothing is left to decide.",
  },
  midpoint: "midpoint",
  curve: {
    start: "Start at the top",
    circleStart:
      "x and y count from the centre. p is the circle's equation at the midpoint of the next two pixels, less 1/4 to keep it whole.",
    ellipseStart:
      "x and y count from the centre. p is the ellipse's equation, f, at the midpoint of the next two pixels.",
    circleCode: [
      "(x, y) ← (0, r),  p ← 1 − r",
      "while x ≤ y",
      "  plot (±x, ±y) and (±y, ±x)",
      "  x ← x + 1",
      "  if p < 0: p ← p + 2x + 1",
      "  else: y ← y − 1, p ← p + 2x + 1 − 2y",
    ],
    ellipseCode: [
      "(x, y) ← (0, b),  p ← f(1, b − ½)",
      "while b²x < a²y: plot (±x, ±y), x++",
      "  if p < 0: p += 2b²x + b²",
      "  else: y−−, p += 2b²x + b² − 2a²y",
      "p ← f(x + ½, y − 1)",
      "while y > 0: plot (±x, ±y), y−−",
      "  if p > 0: p += a² − 2a²y",
      "  else: x++, p += a² − 2a²y + 2b²x",
      "while x ≤ a: plot (±x, 0), x++",
    ],
    plotMirrored: (at: Rich) => rich`Plot ${at} and its mirror images`,
    inside: (midpoint: Rich, next: Rich) =>
      rich`p is negative: the ${midpoint} is inside. The outer pixel, ${next}, comes next.`,
    outside: (midpoint: Rich, next: Rich) =>
      rich`p is not negative: the ${midpoint} is outside. The inner pixel, ${next}, comes next.`,
    on: (midpoint: Rich, next: Rich) => rich`p is 0: the ${midpoint} is on the curve. Go diagonally, to ${next}.`,
    turned: "Region 2 starts here: the curve is now steep, so each step goes down.",
    diagonalEnd: "x has reached y. Beyond the diagonal, the mirror images have drawn the rest.",
    axisEnd: "y has reached 0. What is left up to x = a lies on the axis, and needs no decision.",
  },
  scanline: {
    fillRule: "Fill rule",
    rules: { "even-odd": "Even–odd", nonzero: "Nonzero" },
    code: (fill: string) => [
      "list the edges that cross a row",
      "for each row y, from the bottom",
      "  add and drop the edges that begin or end",
      "  sort the active edges by x",
      `  ${fill}`,
      "  x ← x + Δx/Δy for each active edge",
    ],
    inside: {
      "even-odd": "fill where the crossings so far are odd",
      nonzero: "fill where the windings so far are not 0",
    },
    filled: {
      "even-odd":
        "Even–odd fills what lies behind an odd number of edges. What the outline winds around twice stays empty.",
      nonzero: "Nonzero fills what the outline winds around, however often. Only opposite windings cancel.",
    },
    tableTitle: "Build the edge table",
    table:
      "An edge crosses the rows from its lower end up to, but not including, its upper end. So a vertex between two edges counts once, and a horizontal edge never.",
    advance: "For the next row, each crossing moves by its edge's Δx/Δy:",
    rowTitle: (y: string) => `Row y = ${y}`,
    row: (edges: number, spans: Rich) => rich`The row crosses ${edges} edges. Fill ${spans}.`,
    nothing: (edges: number) => `The row crosses ${edges} edges, but no pixel centre lies between them.`,
    span: (first: string, last: string) => (first === last ? `x = ${first}` : `x = ${first} to ${last}`),
    columns: { edge: "Edge", rows: "Rows", firstX: "First x", winding: "Winding" },
  },
  clipping: {
    title: "Clipping",
    window: "Window",
    types: { none: "None", rect: "Rectangle", polygon: "Polygon" },
    min: "Min",
    max: "Max",
    help: "A pixel is kept if its centre is in the window or on its boundary.",
    eachFragment: "Test each fragment",
    first: "Clip first",
    tested: (made: number, discarded: Rich) => rich`Tested against the window: ${made}. Discarded: ${discarded}.`,
    same: rich`Both ways give the same pixels. Clipping first halves the shape until each piece's box is ${toned("good", "accepted")} or ${toned("bad", "rejected")} whole, and makes no fragment in vain. It gains as the shape grows.`,
    columns: ["Work", "Count"],
    fragments: "Fragments made",
    discarded: "Discarded",
    tests: "Window tests",
    comparisons: "Their comparisons",
    multiplications: "Their multiplications",
  },
  samePixels: {
    toggle: "Same pixels",
    plane: "Each segment as a point (u, v)",
    planeFigure: "The offsets u and v of the two ends that keep every pixel so far",
    offsets: "Offsets",
    movedEnd: (name: string, offset: string) => `Moved end, ${name} = ${offset}`,
    probe: (at: string) => `Moved segment, (u, v) = ${at}`,
    code: ["region ← all (u, v) within ±½", "for each pixel of the line", "  clip region to the (u, v) that keep it"],
    startTitle: "Let the ends move",
    start: (axis: string) =>
      `Move P₀ by u and P₁ by v in ${axis}. Up to half a pixel either way, the two end pixels stay the same.`,
    gateTitle: (at: Rich) => rich`Keep ${at}`,
    gate: rich`To round to this pixel, a segment must pass through its ${toned("active", "gate")}.`,
    doneTitle: "Many segments, one picture",
    done: (share: Rich) =>
      rich`${share} of the segments that keep the two end pixels keep every pixel. The picture cannot tell them apart: each is an alias of the others.`,
    offsetsMean: "u is how far P₀ is moved, and v how far P₁ is.",
    same: rich`The ${toned("other", "moved segment")} gives the same pixels.`,
    differs: (count: number) =>
      rich`The ${toned("other", "moved segment")} changes ${toned("bad", counted(count, "pixel"))}.`,
    left: "Area left",
  },
  triangles: {
    name: (number: number) => `Triangle ${number}`,
    code: [
      "order A, B, C counter-clockwise",
      "for each edge: E(x, y) ← a·x + b·y + c",
      "for each pixel centre in the bounding box",
      "  covered if, for each edge, E > 0, or E = 0 on a left or bottom edge",
      "  weights ← E / (2 · area)",
    ],
    setupTitle: (name: string) => `${name}: set up`,
    setup:
      "It arrives clipped, and snapped to the subpixel grid. Only the pixel centres in its bounding box can be covered.",
    edgeTitle: (name: string, edge: Rich) => rich`${name}: edge ${edge}`,
    edge: "E is 0 on the edge, and positive on the triangle's side of it.",
    owns: "This is a left or bottom edge, so a centre exactly on it is covered.",
    yields: "This is a right or top edge, so a centre exactly on it is left to the neighbour.",
    rowTitle: (name: string, y: number) => `${name}: row ${y}`,
    row: (covered: number) =>
      `${counted(covered, "centre passes", "centres pass")} all three tests. One pixel to the right, each E changes by a constant:`,
    columns: { corner: "Corner", opposite: "E opposite", weight: "Weight", covered: "Covered" },
    yes: "yes",
    no: "no",
    pixelTitle: (at: string, centre: string) => `Pixel ${at}, centre ${centre}`,
    verdicts: {
      inside: (name: Rich) => rich`${name} covers it: all three E are positive.`,
      outside: (name: Rich) => rich`${name} misses it: an E is negative.`,
      tieWon: (name: Rich) => rich`${name} covers it: E = 0, on a left or bottom edge.`,
      tieLost: (name: Rich) => rich`${name} leaves it: E = 0, on a right or top edge.`,
    },
    weights: (name: string) =>
      `${name}'s barycentric weights are E / (2 · area). They add up to 1, and mix the corners' values.`,
    stored: (color: Rich) => rich`The picture holds ${color}.`,
    none: "No triangle reaches the rasterizer. Each is outside the view, culled, or without area.",
    summary: (triangles: number, fragments: number) =>
      `${counted(triangles, "triangle")}, ${counted(fragments, "fragment")}`,
    ties: "A ring marks a centre exactly on an edge. Of two triangles that share the edge, exactly one covers it: no gap, and no pixel drawn twice.",
    asTriangles: "A point or a line reaches the rasterizer as two triangles.",
    firstOnly: (count: number) => `The steps follow the first ${count} triangles.`,
    antialiased: "The picture is anti-aliased. The tests here are those of the pixel centres.",
  },
  examples: {
    bresenham: { title: "Bresenham's line", summary: "From (20, 10) to (30, 18), with its decision table." },
    tie: {
      title: "A steep line with ties",
      summary: "Another octant, and p = 0. Swapping the ends keeps every pixel.",
    },
    dda: { title: "DDA", summary: "Add the slope, and round." },
    wu: { title: "Wu's smooth line", summary: "Two pixels share each step." },
    circle: { title: "Midpoint circle", summary: "Radius 10: one octant, mirrored seven times." },
    ellipse: { title: "Midpoint ellipse", summary: "Radii 8 and 6, in two regions." },
    weights: { title: "Edge functions and weights", summary: "Three signs decide, and three values mix the colours." },
    sharedEdge: {
      title: "The fill rule on a shared edge",
      summary: "Each centre on the diagonal is drawn exactly once.",
    },
    scanline: { title: "A polygon, row by row", summary: "The active edges, and the spans between them." },
    star: { title: "Even–odd or nonzero", summary: "The middle of a star depends on the fill rule." },
    clippedCircle: {
      title: "Clipping a circle's fragments",
      summary: "A test for each fragment, beside clipping first.",
    },
    clippedEllipse: { title: "An ellipse in a polygon", summary: "Any window will do, but each test costs more." },
    clippedLine: { title: "A clipped line keeps its pixels", summary: "No end is rounded anew at the window." },
    samePixels: {
      title: "Many segments, the same pixels",
      summary: "Aliasing: all the segments that one picture could mean.",
    },
  },
};

export type RasterMessages = typeof en;
export const rasterMessages = catalogue("raster", en);
