import { catalogue } from "./catalogue.ts";
import { counted, grouped } from "./numbers.ts";
import { type Rich, rich, toned } from "./rich.ts";

const en = {
  algorithm: "Algorithm",
  algorithms: {
    "cohen-sutherland": "Cohen–Sutherland",
    "liang-barsky": "Liang–Barsky",
    "sutherland-hodgman": "Sutherland–Hodgman",
    "two-stage": "In two stages",
    homogeneous: "In clip space",
    "after-divide": "After the divide",
  },
  hints: {
    box: "Drag a point, or the background to orbit.",
    frustum: "Drag a point behind the camera, or drag to orbit.",
    "clip-space": "Drag a point below w = 0 and watch the cube.",
    faulty: "Drag P₁ in front of the camera, and behind it again.",
    mesh: "Drag the camera’s picture. Click a triangle.",
    boxMesh: "Drag the mesh or a corner. Click a triangle.",
    morph: "Move the slider “To the cube” back and forth.",
  },
  windows: {
    rect: "Box",
    frustum: "Frustum, by its planes",
    perspective: "Frustum, by field of view",
    "clip-space": "Clip space",
  },
  sides: { left: "left", right: "right", bottom: "bottom", top: "top", near: "near", far: "far" },
  frontBack: { near: "front", far: "back" },
  more: (points: number) => `and ${counted(points, "more point")}`,
  finished: { title: "The finished result", text: "The steps that remained are too many to show one by one." },
  empty: { title: "Nothing to clip", text: "Add a point, line, triangle or mesh under “Edit numbers”." },

  figures: {
    outside: (window: string, step: string) => `The volume from outside (${window}). ${step}`,
    wedge: (axis: string, step: string) =>
      `Clip space with ${axis} across and w upwards. The volume is a wedge. ${step}`,
    camera: "The camera sees",
    right: "Clipped first",
    faulty: "Divided first",
    eye: "eye",
    cameraPlane: "w = 0",
    behind: "w < 0: behind the camera",
    beyond: (side: string) => `Outside the ${side} plane`,
    between: "Between the two",
  },
  grips: {
    min: "Lowest corner",
    max: "Highest corner",
    near: "Near plane",
    far: "Far plane",
    mesh: "Centre of the mesh",
  },
  handle: (name: string, at: string, axes: readonly string[]) => `${name} at ${at}, moves along ${axes.join(" and ")}`,

  code: {
    transform: "P ← M · P, for each vertex",
    divide: "divide by w",
    divideRest: "divide what is left by w",
    clipSpace: "clip to the six planes of clip space",
    cube: "clip to the cube",
    nearAndFar: "clip to near and far, in eye space",
    sides: "clip to −1 ≤ x, y ≤ 1",
    clip: "to clip:",
    point: (order: string) => [`for each plane in ${order}`, "  if P is beyond it: reject", "accept"],
    line: (order: string) => [
      `repeat, trying ${order}`,
      "  c0, c1 ← outcodes of P0, P1",
      "  if c0 OR c1 = 0: accept",
      "  if c0 AND c1 ≠ 0: reject",
      "  move an outside end to a plane",
    ],
    interval: (order: string) => [
      "t_in ← 0, t_out ← 1",
      `for each plane in ${order}`,
      "  if p = 0 and q < 0: reject",
      "  if p < 0: raise t_in to q/p",
      "  if p > 0: lower t_out to q/p",
      "  if t_in > t_out: reject",
      "accept from P(t_in) to P(t_out)",
    ],
    polygon: (order: string) => [
      "accept or reject at once, if trivial",
      `for each plane in ${order}`,
      "  for each edge S → P",
      "    in → in: output P",
      "    in → out: output the crossing I",
      "    out → out: output nothing",
      "    out → in: output I, then P",
      "make a fan of triangles",
    ],
  },

  parts: {
    segment: (number: number, total: number) => `Segment ${number} of ${total}. P₀ and P₁ are its ends.`,
    hole: (number: number) => `Hole ${number} is clipped as a ring of its own.`,
    meshTriangle: (index: number) => `These steps follow triangle ${index} of the mesh.`,
    otherAlgorithm: {
      line: (chosen: string) => `${chosen} is for polygons, so this line is clipped by Cohen–Sutherland.`,
      polygon: (chosen: string) => `${chosen} is for lines, so this polygon is clipped by Sutherland–Hodgman.`,
    },
  },
  testTitle: (side: Rich) => rich`Test the ${side} plane`,
  point: {
    passes: (inequality: string) =>
      `${inequality} holds, so this plane lets the point through. The plane itself counts as inside.`,
    fails: (inequality: string) => `${inequality} does not hold. One failed test is enough.`,
  },
  codes: {
    titles: {
      box: "Find the outcodes of the ends",
      eye: "Find the outcodes in eye space",
      clip: "Find the outcodes in clip space",
      normalized: "Find the outcodes after the divide",
    },
    found: (first: Rich, second: Rich) => rich`P₀ has ${first} and P₁ has ${second}.`,
    undecided: (or: Rich) => rich`OR gives ${or} and they share no bit, so the line needs a cut.`,
    inside: "Both codes are zero: the ends are inside, and so is all between them.",
    outside: (and: Rich, side: Rich) =>
      rich`AND gives ${and}: both ends are beyond the ${side} plane, and so is all between them.`,
    bits: (sides: string) => `The bits are ${sides}.`,
    stages: {
      depth: "This stage sets only the two bits for depth.",
      sides: "This stage sets only the four bits for the sides.",
    },
    cutTitle: (side: Rich) => rich`Cut at the ${side} plane`,
    why: (end: string, code: Rich, inequality: string) =>
      rich`${end} has ${code}, so it breaks ${inequality}. Move it to where the margin d is zero.`,
    cut: "Cut",
  },
  interval: {
    startTitle: "Write the line with a parameter",
    start:
      "Each plane gives one inequality, t · p ≤ q. Here q is how far inside it P₀ is, and p is how much of that is used up on the way to P₁.",
    entering: "With p < 0 the line enters at this plane. Of all entries, the latest counts.",
    leaving: "With p > 0 the line leaves at this plane. Of all exits, the earliest counts.",
    parallelInside: "With p = 0 the line is parallel to this plane, and q ≥ 0 keeps it inside.",
    parallelOutside: "With p = 0 the line is parallel to this plane, and q < 0 keeps it outside.",
    closed: "The interval of t is now empty.",
    accepted: "Every t that is left in the interval is inside all six planes.",
    rejected: "No t from 0 to 1 is inside all six planes.",
    boundary: "Plane",
    left: "t interval",
  },
  polygon: {
    allInsideTitle: "Trivial accept",
    allInside: "No vertex is beyond any of these planes, so there is nothing to cut.",
    allBeyondTitle: "Trivial reject",
    allBeyond: (side: Rich) => rich`All vertices are beyond the ${side} plane, and the polygon with them.`,
    stageTitle: (side: Rich) => rich`Clip to the ${side} plane`,
    stage: (edges: number, inequality: string) =>
      `Walk along the ${counted(edges, "edge")} and keep what has ${inequality}.`,
    edgeTitle: (side: Rich, edgeCase: string) => rich`At the ${side} plane: ${edgeCase}`,
    output: "Output so far",
    cases: {
      inside: { title: "in → in", text: "Both ends are inside this plane. Output P." },
      leaving: { title: "in → out", text: "The edge leaves through this plane. Output only the new vertex I." },
      outside: { title: "out → out", text: "Both ends are beyond this plane. Output nothing." },
      entering: {
        title: "out → in",
        text: "The edge comes in through this plane. Output the new vertex I, and then P.",
      },
    },
  },
  attributes: {
    color: "Colour",
    normal: "Normal",
    texture: "Texture",
    other: "Other",
    shortNormal: "A mix of two unit normals is shorter than 1. Normalize it again before lighting.",
    overW: "After the divide only a/w is linear, so these are the attributes divided by w.",
  },
  triangles: {
    titles: { "each-boundary": "Triangulating after each plane", "at-end": "Triangulating once, at the end" },
    eachBoundary: (triangles: number) =>
      `One way is to split into triangles after every plane. Later planes then cut the new diagonals too. It gives ${counted(triangles, "triangle")}.`,
    atEnd: (triangles: number) =>
      `A clipped triangle is convex, so a fan from one vertex covers it, with ${counted(triangles, "triangle")}.`,
    against: (triangles: number) => `Triangulating after each plane gave ${triangles}.`,
  },
  transform: {
    title: "Go to clip space",
    text: (vertex: string) =>
      `The matrix leaves the distance in front of the camera in w. Nothing is divided, so nothing is lost. For ${vertex}:`,
  },
  divide: {
    title: "Divide by w",
    safe: "The first stage left only points with w ≥ near, so the divide is safe. The sides become x = ±1 and y = ±1.",
    lucky: "Every w is positive here, so the divide happens to do no harm.",
    behind: (vertex: Rich) =>
      rich`${vertex} is behind the camera, where w < 0. Dividing mirrors it and puts it beyond the far plane. The sign of w is gone.`,
    replaced:
      "A vertex has w = 0, which is replaced by 0.000001. That is another point, so the answer is no longer exact.",
  },
  verdict: {
    accept: "Accept",
    reject: "Reject",
    pointInside: "It passed all three interval tests.",
    pointOutside: "It is outside one of the three intervals.",
    polygon: (vertices: number) => `What is left has ${counted(vertices, "vertex", "vertices")}.`,
    noArea: "Nothing with any area is left.",
    wrongTitle: "The wrong answer",
    wrong: rich`Dividing by a negative w threw a vertex beyond the far plane. So what is drawn ${toned("bad", "runs away from the camera")}, while the real shape ${toned("good", "runs towards it")}.`,
    lost: rich`Dividing by a negative w threw a vertex beyond the far plane. So ${toned("bad", "nothing is drawn")}, although ${toned("good", "a part of the shape is in view")}.`,
    invented: rich`Dividing by a negative w threw a vertex beyond the far plane. So ${toned("bad", "something is drawn")}, although ${toned("good", "no part of the shape is in view")}.`,
    inexact:
      "With w = 0.000001 in place of 0, the answer is close but not the same. A hair further back, it would be on the wrong side.",
    cure: "That is why a GPU clips first and divides afterwards.",
    lucky: "A right method gives the same here. Try a vertex behind the camera.",
  },

  result: {
    title: "Result",
    triangle: (index: number) => `Triangle ${index}`,
    nothing: "Nothing is visible.",
    cost: (comparisons: number, additions: number, multiplications: number, divisions: number) =>
      `${counted(comparisons, "comparison")}, ${counted(additions, "addition")}, ${counted(multiplications, "multiplication")}, ${counted(divisions, "division")}.`,
    omitted: (steps: number) => `${counted(steps, "further step")} ran without being recorded. The result is complete.`,
  },
  spaces: {
    head: ["Vertex, code", "Space", "Coordinates"],
    codeHead: ["Vertex", "Coordinates", "Code"],
    rows: { box: "given", eye: "eye", clip: "clip", normalized: "normalized" },
    infinite: "none: w = 0",
    matrix: "The matrix",
  },
  morph: {
    title: "From the frustum to the cube",
    text: "The transform and the divide make the rays from the eye parallel. The eye, and its whole plane w = 0, go to infinity.",
    torn: "A shape that crosses that plane is torn in two: the part behind the camera comes back from beyond the far plane.",
  },
  costs: {
    head: ["Divisions", "To clip", "Later", "In all"],
    ways: {
      eye: "Eye space",
      "two-stage": "Two stages",
      homogeneous: "Clip space",
      "after-divide": "After the divide",
    },
    wrong: "After the divide (wrong)",
    note: "Finding a t costs one division, and a vertex divided by w three. “Later” is the divide of what is left. GPUs choose clip space because its tests are the same for every camera, and need no multiplication.",
  },
  mesh: {
    drawer: "Mesh",
    title: (triangles: number) => `A mesh of ${counted(triangles, "triangle")}`,
    counts: (inside: number, outside: number, cut: number, pieces: number) =>
      `${grouped(inside)} inside, ${grouped(outside)} outside, and ${grouped(cut)} cut. The cut ones became ${counted(pieces, "triangle")}, shown outlined.`,
    exactness:
      "The mesh is clipped in clip space, in floating point. The selected triangle is rounded to three decimals and stepped through exactly.",
    surface: "Surface",
    surfaces: { torus: "Torus", sphere: "Sphere", terrain: "Terrain" },
    detail: "Detail",
    paint: "Show",
    paints: { color: "Colours", normal: "Normals", texture: "Texture coordinates" },
    centre: "Centre",
    turn: "Mesh",
    look: "Camera",
    angles: ["yaw", "pitch"],
    radius: "Radius",
    triangle: "Triangle",
    remove: "Remove the mesh",
  },

  edit: {
    title: "Edit numbers",
    types: { point: "Points", line: "Line", polygon: "Polygon" },
    shape: (type: string, number: number) => `${type} ${number}`,
    remove: {
      point: (number: number) => `Remove points ${number}`,
      line: (number: number) => `Remove line ${number}`,
      polygon: (number: number) => `Remove polygon ${number}`,
    },
    add: { point: "Add a point", line: "Add a line", polygon: "Add a triangle", mesh: "Add a mesh" },
    attributes: "Attributes",
    attributesOf: (vertex: string) => `At ${vertex}`,
    volume: "The volume",
    window: "Kind",
    min: "Min",
    max: "Max",
    canonical: "Use the canonical cube",
    lens: "Lens",
    fovy: "fovy",
    aspect: "aspect",
    distance: "Distance",
    depth: "Depth range",
    depths: { "negative-one-to-one": "−w ≤ z ≤ w (OpenGL)", "zero-to-one": "0 ≤ z ≤ w (Direct3D, Vulkan)" },
    cameraHelp: {
      frustum: "As glFrustum: the sides are given on the near plane, and the camera looks down −z.",
      perspective: "As gluPerspective: fovy is the vertical angle in degrees. tan(fovy/2) is rounded to four decimals.",
    },
  },
  view: {
    title: "View",
    morph: "To the cube",
    drag: "Drag along",
    along: (axes: readonly string[]) => axes.join(" and "),
    from: { usual: "Usual view", side: "From the side", above: "From above", behind: "Along z" },
    orbit: "Orbit",
    diagram: "Flat diagram",
    follow: "Follows the step",
    help: "The arrow keys move a point along the axes chosen under the figure. With Shift they take another axis, and with Alt smaller steps.",
  },
  notation: {
    title: (bits: string) => `Notation: ${bits}`,
    preset: "Course",
    presets: {
      canonical: "Canonical cube",
      clockwise: "Clockwise from the left",
      screen: "Screen coordinates",
      nearFirst: "Near and far first",
      own: "Your own",
    },
    bits: "Bits, highest first",
    order: "Order of planes",
    letters: "Use L, R, B, T, N and F once each: left, right, bottom, top, near and far.",
    y: "Top is",
    directions: { up: "The larger y", down: "The smaller y" },
    planes: "Depth planes",
    planeNames: { "near-far": "Near and far", "front-back": "Front and back" },
    numbers: "Numbers",
    forms: { fractions: "Fractions", decimals: "Decimals" },
  },

  examples: {
    behind: {
      title: "Why clip before the divide",
      summary: "With one end behind the camera, dividing first draws the wrong half of the line.",
    },
    homogeneous: {
      title: "Clipping in clip space",
      summary: "−w ≤ x, y, z ≤ w has outcodes too, and needs no divide until the end.",
    },
    twoStage: {
      title: "The view pyramid in two stages",
      summary: "Near and far, then the perspective transform, then the four sides.",
    },
    eye: {
      title: "Clipping in eye space",
      summary: "Six planes, four of them slanted, and no transform.",
    },
    costs: { title: "Where to clip", summary: "Three right ways and a wrong one, with the divisions that each costs." },
    morph: {
      title: "From frustum to cube",
      summary: "The transform sends the camera’s plane to infinity, and tears the line there.",
    },
    zeroW: { title: "Replacing w = 0 by 0.000001", summary: "A common patch for the divide, and why it is no cure." },
    wedge: {
      title: "The wedge in x and w",
      summary: "Points given as (x, y, z, w). With w < 0, a point is beyond left and right at once.",
    },
    zeroToOne: {
      title: "Depth from 0 to w",
      summary: "Direct3D’s and Vulkan’s range: another matrix, and the same answer.",
    },
    cube: { title: "27 regions and six bits", summary: "Cohen–Sutherland against the canonical cube." },
    box: { title: "Liang–Barsky in a box", summary: "Six planes shrink one interval of t." },
    points: { title: "Points in a box", summary: "Three interval tests. The faces themselves are inside." },
    attributes: {
      title: "Attributes at new vertices",
      summary: "Colour, normal and texture coordinates, as (1 − t)·a₀ + t·a₁.",
    },
    triangles: { title: "Triangles again, in 3D", summary: "Triangulating after each plane, against once at the end." },
    mesh: { title: "A mesh in the frustum", summary: "Outcodes settle most triangles. Click one to step through it." },
    terrain: { title: "5,000 triangles of terrain", summary: "Clipped again at every move of the camera." },
  },
};

export type VolumeMessages = typeof en;
export const volumeMessages = catalogue("volume", en);
