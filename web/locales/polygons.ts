import { catalogue } from "./catalogue.ts";
import { type Rich, rich } from "./rich.ts";

const en = {
  hints: {
    "sutherland-hodgman": "Drag a vertex across a boundary, then step along the edges.",
    "weiler-atherton": "Drag a vertex onto an edge of the window, and follow the walk.",
    triangles: "Switch between the two ways, and count the triangles.",
    faulty: "This version is wrong on purpose. Step to an edge that crosses the boundary.",
  },
  sutherlandHodgman: {
    code: (order: string) => [
      "if all are inside: accept",
      "if all are beyond one boundary: reject",
      `for each boundary in ${order}`,
      "  for each edge S → P",
      "    in → in: output P",
      "    in → out: output the crossing I",
      "    out → out: output nothing",
      "    out → in: output I, then P",
      "  the output is the next input",
    ],
    allInsideTitle: "Trivial accept",
    allInside: "Every vertex is inside the window. The window is convex, so the whole polygon is inside too.",
    allBeyondTitle: "Trivial reject",
    allBeyond: (side: Rich) => rich`Every vertex is beyond the ${side} boundary, so the whole polygon is too.`,
    notTrivial: "The polygon is neither all inside nor all beyond one boundary.",
    stageTitle: (side: Rich) => rich`Clip to the ${side} boundary`,
    stage: (vertices: number) => `Walk along all ${vertices} edges. Only this one boundary matters now.`,
    cases: {
      inside: { title: "In → in", text: "S and P are both inside. Output P: the edge before this one has output S." },
      leaving: { title: "In → out", text: "The edge leaves. Output only the crossing I." },
      outside: { title: "Out → out", text: "S and P are both outside, so nothing of this edge is output." },
      entering: { title: "Out → in", text: "The edge enters. Output the crossing I, and then P." },
    },
    columns: { edge: "Edge to", case: "Case", output: "Output" },
    bridge: "bridge",
    bridges: (bridge: Rich) =>
      rich`A ${bridge} is left along the boundary, where the subject never was: one list cannot hold separate parts.`,
    faultyCode: {
      leaving: "    in → out: output I, then P  // wrong",
      entering: "    out → in: output only I  // wrong",
    },
    mistakes: {
      leaving: "The edge leaves. This version outputs I and then P, although P is outside.",
      entering: "The edge enters. This version outputs only I, so P is lost.",
    },
    wrongTitle: "The faulty result",
    wrong: "Wherever an edge crosses a boundary, a vertex outside stays, or one inside is lost.",
  },
  triangles: {
    label: "Triangulate",
    ways: { never: "Never", "at-end": "Once, at the end", "each-boundary": "After each boundary" },
    code: (order: string) => [
      `for each boundary in ${order}`,
      "  for each triangle",
      "    clip it to that boundary",
      "    if 4 vertices are left: split it in two",
      "output the triangles",
    ],
    fanCode: "make a fan from the first vertex",
    splitTitle: (side: Rich) => rich`Clip each triangle to the ${side} boundary`,
    split: (before: number, after: number) =>
      `Triangles before: ${before}. After: ${after}. A triangle that loses one corner is left with four, and is split in two.`,
    fanTitle: "Triangulate once",
    fan: "The clipped triangle is convex, so a fan from its first vertex covers it: n vertices give n − 2 triangles.",
    doneTitle: "The triangles",
    done: "Both ways cover the same area. Splitting early adds inner edges, which later boundaries cut again.",
    columns: { boundary: "Boundary", triangles: "Triangles" },
  },
  weilerAtherton: {
    code: [
      "put each crossing into both lists",
      "mark where the subject enters, leaves",
      "for each entry not yet visited",
      "  repeat",
      "    follow the subject until it leaves",
      "    follow the window until it enters",
      "  until back at the start: output a ring",
    ],
    listsTitle: "Build the two lists",
    listed: "Both run in the subject's direction, and holes against it. Each crossing goes into both, in its place.",
    lists: { subject: "Subject", window: "Window" },
    holes: { subject: (hole: number) => `Subject, hole ${hole}`, window: (hole: number) => `Window, hole ${hole}` },
    columns: { crossing: "Crossing", point: "Point" },
    labelsTitle: "Mark what is inside",
    turns: (entries: Rich, exits: Rich) => rich`The subject enters at ${entries}, and leaves at ${exits}.`,
    noTurns: "The subject's outline never passes from outside the window to inside it.",
    labels:
      "An arrow joins two entries if what lies between them is inside the other polygon. A shared edge counts once.",
    startTitle: (entry: Rich) => rich`Start a ring at ${entry}`,
    startEntering: "The subject enters the window here, and no ring has passed this way yet.",
    startAlone: "Nothing enters here, but this part of a list is inside the other polygon, and in no ring yet.",
    followTitles: { subject: "Follow the subject's list", window: "Follow the window's list" },
    switches: {
      subject: (entry: string) => `The subject leaves at ${entry}, so change to the window's list.`,
      window: (entry: string) => `The subject enters at ${entry}, so change back to its list.`,
    },
    closes: (entry: string) => `That is back at ${entry}, so the ring is complete.`,
    done: "Every arrow has been walked. Separate parts are separate rings, with no bridges between them.",
  },
  acceptTitle: "The clipped polygon",
  accept: (vertices: number) => `It has ${vertices} vertices, in the subject's own direction.`,
  rejectTitle: "Nothing is left",
  reject: "No part of it with any area lies in the window.",
  examples: {
    fourCases: { title: "Sutherland–Hodgman", summary: "One boundary at a time, and four cases for each edge." },
    heptagon: { title: "A triangle becomes a heptagon", summary: "Each boundary can add a vertex." },
    bridges: { title: "Bridges on concave input", summary: "The parts stay joined by edges along the boundary." },
    trivial: {
      title: "Trivial accept and reject",
      summary: "Two polygons are settled at once. The third only looks easy.",
    },
    convex: { title: "Any convex window", summary: "Each edge of the window is a boundary, in either direction." },
    exchanged: {
      title: "What goes wrong: exchanged cases",
      summary: "With entering and leaving mixed up, outside vertices stay.",
    },
    triangles: {
      title: "Triangles in, triangles out",
      summary: "Triangulate after each boundary, or once at the end.",
    },
    attributes: { title: "Colour and texture at new vertices", summary: "(1 − t)·a₀ + t·a₁, with the t of the cut." },
    weilerAtherton: { title: "Weiler–Atherton", summary: "Walk between two vertex lists, and get separate parts." },
    concave: { title: "A polygon in a concave window", summary: "One subject can fall into several pieces." },
    holes: { title: "A polygon with a hole", summary: "A hole is one more list, which runs the other way." },
    touching: { title: "Shared edges and vertices", summary: "The cases that textbooks leave out." },
  },
};

export type PolygonMessages = typeof en;
export const polygonMessages = catalogue("polygons", en);
