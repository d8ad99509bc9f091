import { describe, expect, test } from "vitest";
import { load, readScene, SceneError, toLink } from "../../web/index.ts";
import { readInput } from "../../web/input/read.ts";
import { fromTyped } from "../../web/scene/coordinate.ts";
import { lineScene, points, rect } from "../scenes.js";

const window = "0,0,10,8";
const read = (source, options) => readScene(source, { window, ...options });
const shapesOf = async (source, options) => (await read(source, options)).scene.shapes;
const line = (text) => ({ type: "line", points: points(text) });
const polygon = (text, ...holes) => ({
  type: "polygon",
  points: points(text),
  ...(holes[0] && { holes: holes.map(points) }),
});

const SEGMENTS = [line("-2.5,1 12,6"), line("3,4 5,-0.25")];
const TRIANGLE = [polygon("0,0 4.5,0 2,3")];

describe("a table of segments", () => {
  test.each([
    "x0,y0,x1,y1\n-2.5,1,12,6\n3,4,5,-0.25\n",
    "-2.5,1,12,6\r\n3,4,5,-0.25",
    "-2.5, 1, 12, 6,\r3, 4, 5, -.25,",
    "X1;Y1;X2;Y2\n-2,5;1;12;6\n3;4;5;-0,25",
    "Y2\tx1\tX2\ty1\n6\t−2.5\t12\t1\n-0.25\t3\t5\t4",
    "x_0 (mm)  y_0 (mm)  x_1 (mm)  y_1 (mm)\n -2,5  1  12  6\n 3  4  5  -0,25",
    'Exercise 3, 2024\n\nname,x0,y0,x1,y1\n"a, the\nfirst",-2.5,1,12,6\n,,,,\nb,3,4,5,-0.25\n\n',
    "Segments for week 3\nSide AB -2.5 1 12 6\nSide CD 3 4 5 -0.25",
    "name x0 y0 x1 y1\nSegment 1 -2.5 1 12 6\nSegment 2 3 4 5 -0.25",
    "1,-2.5,1,12,6\n2,3,4,5,-0.25",
    'sep=,\n"-2,5",1,12,6\n3,4,5,"-0,25"',
    "# x0 y0 x1 y1\n-2.5 1 12 6\n# the second\n3 4 5 -2.5e-1",
    "| start x | start y | end x | end y |\n|---|---|---|---|\n| -2.5 | 1 | 12 | 6 |\n| 3 | 4 | 5 | -0.25 |",
    "-2.5 1, 12 6\n3 4, 5 -0.25",
    "x,y,x,y\n-2.5,1,12,6\nx,y,x,y\n3,4,5,-0.25",
    "P0 = (−2.5, 1), P1 = (12, 6)\nP0 = (3, 4), P1 = (5, −0.25)",
    "1. A(−2,5; 1) – B(12; 6)\n2. C(3; 4) – D(5; −0,25)",
    "P₀ = (-2.5, 1)\nP₁ = (12, 6)\nP₀ = (3, 4)\nP₁ = (5, -0.25)",
    "P0 = (-2.5, 1); P1 = (12, 6)\nA = (3, 4); B = (5, -0.25)",
    "```csv\na,-2.5,1,12,6\nb,3,4,5,-0.25\nTotal,0.5,5,17,5.75\n```\n\x1a",
    "(-2.5,1)-(12,6); (3,4)-(5,-0.25)",
    "(-2.5,1)-(12,6), (3,4)-(5,-0.25)",
    "A(-2.5,1) → B(12,6),\nC(3,4) → D(5,-0.25)",
    "from (-2.5, 1) to (12, 6) and from (3, 4) to (5, -0.25)",
    "P1(-2,5|1), P2(12|6), Q1(3|4), Q2(5|-0,25)",
    "Clip the lines AB with A⟨-2.5, 1⟩, B⟨12, 6⟩ and CD with C⟨3, 4⟩, D⟨5, -0.25⟩.",
    "x0 = -2.5, y0 = 1, x1 = 12, y1 = 6\nx0 = 3, y0 = 4, x1 = 5, y1 = -0.25",
    '<line x1="-2.5" y1="1" x2="12" y2="6"/>\n<path d="M3 4L5-.25"/>',
    "M-2.5 1 L12 6 M3,4 L5,-0.25",
    '[{"type":"LineString","coordinates":[[-2.5,1],[12,6]]},{"type":"LineString","coordinates":[[3,4],[5,-0.25]]}]',
    "[[[-2.5, 1], [12, 6]], [[3, 4], [5, -0.25]]]",
    "[[-2.5, 1, 12, 6], [3, 4, 5, -0.25]]",
    "Homework 3, due 12/03/2026\nExercise 1 (5 points)\n(-2.5, 1), (12, 6)\n(3, 4), (5, -0.25) [2 marks]",
    "MULTILINESTRING ((-2.5 1, 12 6), (3 4, 5 -0.25))",
    'id,WKT\n1,"LINESTRING Z (-2.5 1 9,12 6 9)"\n2,"linestring(3 4,5 -0.25)"',
    '{"type":"MultiLineString","coordinates":[[[-2.5,1],[12,6]],[[3,4],[5,-0.25]]]}',
  ])("reads as its clean form: %j", async (text) => {
    expect(await shapesOf(text)).toEqual(SEGMENTS);
  });

  test("reads the same in every encoding", async () => {
    const text = "nome;x0;y0;x1;y1\nè;–2,5;1;12;6\nà;3;4;5;-0,25";
    const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
    const windows1252 = Buffer.from(text.replace("–", "\x96"), "latin1");
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
      windows1252,
    ]) {
      expect(await shapesOf(bytes)).toEqual(SEGMENTS);
    }
  });

  test("says what it did not use", async () => {
    const { notes } = await read("Week 3\nx0,y0,x1,y1,weight\n0,0,1,1,7");
    expect(notes).toEqual([
      "Line 1 (“Week 3”) was taken for a title, a comment or a total.",
      "Column 5 (“weight”) was not used.",
    ]);
    expect((await read("P0 = (a, b), P1 = (1, 2)")).notes).toEqual([expect.stringMatching(/“P0\(a, b\)” in line 1/)]);
    expect((await read("0 0\n4 0\n\n2 3")).notes).toEqual([expect.stringMatching(/gap before line 4/)]);
  });
});

describe("a list of vertices", () => {
  test.each([
    "x,y\n0,0\n4.5,0\n2,3",
    "0 0\n4.5 0\n2 3\n0 0",
    "Y;Name;X\n0;A;0\n0;B;4,5\n3;C;2",
    "1\t0\t0\n2\t4.5\t0\n3\t2\t3",
    "0 0 4.5 0 2 3",
    "0,0 4.5,0 2,3",
    "A(0, 0), B(4.5, 0),\nC(2, 3)",
    "(0, 0) -- (4.5, 0) -- (2, 3) -- cycle;",
    "top-left (0, 0), top-right (4.5, 0), bottom (2, 3)",
    "x = 0, y = 0\nx = 4.5, y = 0\nx = 2, y = 3",
    "Triangle: (0, 0); (4.5, 0); (2, 3)",
    "$A = (0, 0)$\n$B = (4.5, 0)$\n$C = \\left(2, 3\\right)$",
    "SRID=4326;POLYGON((0 0,4.5 0,2 3,0 0))",
    '<svg><polygon points="0 0 4.5,0 2 3 0 0"/></svg>',
  ])("is a polygon: %j", async (text) => {
    expect(await shapesOf(text)).toEqual(TRIANGLE);
  });

  test("can be asked to be something else", async () => {
    const text = "0,0\n4,0\n2,3\n1,1";
    expect(await shapesOf(text, { as: "segments" })).toEqual([line("0,0 4,0"), line("2,3 1,1")]);
    expect(await shapesOf(text, { as: "line" })).toEqual([line("0,0 4,0 2,3 1,1")]);
    expect(await shapesOf(text, { algorithm: "liang-barsky" })).toEqual([line("0,0 4,0 2,3 1,1 0,0")]);
  });

  test("is parted by a column of shape names", async () => {
    const text = "shape,x,y\na,0,0\na,1,0\na,0,1\nb,5,5\nb,6,5\nb,5,6";
    expect(await shapesOf(text)).toEqual([polygon("0,0 1,0 0,1"), polygon("5,5 6,5 5,6")]);
  });
});

describe("numbers", () => {
  test("stay exact", async () => {
    const [shape] = await shapesOf("P0 = (25/2, 0.12345678901234567891), P1 = (−2½, \\frac{1}{3})");
    expect(shape.points).toEqual([
      ["25/2", "0.12345678901234567891"],
      ["-5/2", "1/3"],
    ]);
  });

  test("with three digits after a mark follow the others, or the option", async () => {
    expect(await shapesOf("1,250\t0\t2,5\t0")).toEqual([line("1.25,0 2.5,0")]);
    expect(await shapesOf("1.250;0;1.000,5;0")).toEqual([line("1250,0 1000.5,0")]);
    expect(await shapesOf("1,250\t0\t2\t0", { decimal: "point" })).toEqual([line("1250,0 2,0")]);
    expect(await shapesOf("1,2 3,4", { decimal: "point" })).toEqual([line("1,2 3,4")]);
  });

  test("in a field may have a decimal comma", () => {
    expect(["2,5", " −,5", "1,5e3", "7 / 3", "1,2,3"].map(fromTyped)).toEqual([2.5, -0.5, 1500, "7/3", "1.2,3"]);
  });
});

describe("the window", () => {
  const windowOf = async (text, options, beside) => (await readInput(text, options, beside)).scene.window;

  test("is two corners in any order, or a corner and a size", async () => {
    for (const corners of ["10,0.5,0,8", "(0, 8) (10, 0.5)", "0;0,5;10;8", "0 0,5 10 8"]) {
      expect(await windowOf("1 2 3 4", { window: corners })).toEqual(rect(0, 0.5, 10, 8));
    }
    expect(await windowOf("1 2 3 4", { rect: "0.1,1/3,0.2,1" })).toEqual(rect(0.1, "1/3", 0.3, "4/3"));
  });

  test.each([
    "Clip the line from (1, 2) to (3, 4) against the window (10, 8), (0, 0).",
    "Window:\n(0, 0)\n(10, 8)\nA = (1, 2)\nB = (3, 4)",
    "xmin = 0, xmax = 10, ymin = 0, ymax = 8\nx1 = 1, y1 = 2, x2 = 3, y2 = 4",
    "(xmin, ymin) = (0, 0), (xmax, ymax) = (10, 8)\n(x1, y1) = (1, 2), (x2, y2) = (3, 4)",
    "Window A(0, 0) B(10, 0) C(10, 8) D(0, 8); line P(1, 2) Q(3, 4)",
    "Exercise 2: window [0, 10] × [0, 8], P0 = (1, 2), P1 = (3, 4)",
  ])("may be in the text: %j", async (text) => {
    expect((await readScene(text)).scene).toEqual(lineScene(points("1,2 3,4")));
  });

  test("on show is kept, with its algorithm and notation, for shapes near it", async () => {
    const beside = lineScene(undefined, { algorithm: "liang-barsky", notation: { bits: "BRTL" }, view: [0, 0, 1, 1] });
    const { view: _, ...kept } = { ...beside, shapes: [line("11,0 12,9")] };
    expect((await readInput("11 0 12 9", {}, beside)).scene).toEqual(kept);
    expect(await windowOf("1000 1000 1100 1100", {}, beside)).toEqual(rect(1020, 1020, 1080, 1080));
    expect((await readInput("", { rect: "1,1,2,2" }, beside)).scene.shapes).toEqual(beside.shapes);
  });

  test("may be the last polygon", async () => {
    const { scene } = await read("POLYGON((0 0,4 0,4 4,0 4),(1 1,1 2,2 1))\nPOLYGON((3 -1,9 -1,3 5))", {
      window: "last",
    });
    expect(scene).toMatchObject({
      window: polygon("3,-1 9,-1 3,5"),
      shapes: [polygon("0,0 4,0 4,4 0,4", "1,1 1,2 2,1")],
    });
    const [piece] = (await load()).clip(scene).shapes[0].exact;
    expect(piece.map(String).sort()).toEqual(["3,0", "3,4", "4,0", "4,4"]);
  });
});

describe("SVG", () => {
  const svg = (body) =>
    shapesOf(`<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">${body}</svg>`);

  test("applies the transforms of every group around a shape", async () => {
    const body = '<g transform="translate(10,1) scale(2)"><rect width="10%" height="1" transform="rotate(90)"/></g>';
    expect(await svg(body)).toEqual([polygon("10,1 10,5 8,5 8,1")]);
  });

  test("draws what <use> names, and not the definition", async () => {
    const body =
      '<symbol id="s" viewBox="0 0 1 1"><line x2="1" y2="1"/></symbol><use href="#s" x="3" width="4" height="2"/>';
    expect(await svg(body)).toEqual([line("4,0 6,2")]);
  });

  test("sums relative steps without noise", async () => {
    expect(await svg('<path d="m.1.1h.2v.7z"/>')).toEqual([polygon("0.1,0.1 0.3,0.1 0.3,0.8")]);
  });

  test("flattens a circle to within a thousandth of its size", async () => {
    const [{ points: ring }] = await svg('<circle cx="5" cy="5" r="5"/>');
    for (const [i, [x, y]] of ring.entries()) {
      const [nextX, nextY] = ring[(i + 1) % ring.length];
      expect(Math.abs(Math.hypot(x - 5, y - 5) - 5)).toBeLessThan(0.002);
      expect(5 - Math.hypot((x + nextX) / 2 - 5, (y + nextY) / 2 - 5)).toBeLessThan(0.01);
    }
  });

  test("finds holes by the fill rule", async () => {
    const [outer, same, opposite] = ["M0 0H9V9H0Z", "M1 1H2V2Z", "M1 1V2H2Z"];
    expect(await svg(`<path d="${opposite}${outer}"/>`)).toEqual([polygon("0,0 9,0 9,9 0,9", "1,1 1,2 2,2")]);
    expect(await svg(`<path d="${outer}${same}"/>`)).toEqual([polygon("0,0 9,0 9,9 0,9")]);
    expect(await svg(`<path fill-rule="evenodd" d="${outer}${same}"/>`)).toEqual([
      polygon("0,0 9,0 9,9 0,9", "1,1 2,1 2,2"),
    ]);
  });

  test("follows a style sheet: by specificity, then by order, and below an element's own style", async () => {
    const sheet =
      "line{display:none} .b{display:none} .a{display:inline} #far{transform:translate(5px,0)} .open{fill:none}";
    const body = `<line x2="1"/><line class="a b" id="far" x2="2"/><line class="a" style="display:none" x2="3"/>
      <path class="open" fill="red" d="M0 0H1V1"/><style><![CDATA[${sheet}]]></style>`;
    expect(await svg(body)).toEqual([line("5,0 7,0"), line("0,0 1,0 1,1")]);
    const { notes } = await read('<svg>\n<style>g > line{display:none}</style><line x2="1"/></svg>');
    expect(notes).toEqual([expect.stringMatching(/<style> in line 2/)]);
  });

  test("draws one child of a <switch>", async () => {
    const body = '<switch><foreignObject requiredExtensions="ai"/><line x2="1"/><line x2="2"/></switch>';
    expect(await svg(body)).toEqual([line("0,0 1,0")]);
  });

  test("has y down, and says what it left out", async () => {
    const { scene, notes } = await read('<svg><line x2="1"/>\n<text>A</text><rect width="1" height="1"/></svg>');
    expect(scene).toMatchObject({
      lab: "lines",
      notation: { y: "down" },
      shapes: [line("0,0 1,0"), line("0,0 1,0 1,1 0,1 0,0")],
    });
    expect(notes).toEqual([expect.stringMatching(/<text>.*line 2/), expect.stringMatching(/outlines/)]);
  });
});

describe("OBJ", () => {
  const model =
    "mtllib missing.mtl\nv 0 0 0\nv 2 0 0 # a comment\nv 2 2 0\nvn 0 0 1\nv 0 2 1\nusemtl red\nf 1/1/1 2//1 -2 \\\n -1\n";

  test("becomes a mesh of triangles, which is drawn alike wherever it stands and whatever its size", async () => {
    const { scene } = await readScene(model);
    expect(scene.mesh).toEqual({ vertices: [0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 1], triangles: [0, 1, 2, 0, 2, 3] });
    const engine = await load();
    const { pixels, counts } = engine.render(scene);
    expect(counts.triangles).toBe(2);
    expect(counts.fragments).toBeGreaterThan(10_000);
    const moved = { ...scene.mesh, vertices: scene.mesh.vertices.map((value) => 1024 * value + 4096) };
    expect(Buffer.compare(engine.render({ ...scene, mesh: moved }).pixels, pixels)).toBe(0);
    expect(() => engine.render({ ...scene, mesh: { ...moved, triangles: [0, 1, 4] } })).toThrow(
      /^mesh.triangles\[2\]: .*0 to 3/,
    );
    expect(() => engine.render({ ...scene, mesh: { ...moved, triangles: [0, 1, 1] } })).toThrow(/^mesh: .*area/);
  });

  test.each(["1 2 3 4", "2 3 4 1", "4 3 2 1"])(
    "cuts the dart %s along its inner diagonal, the same way round",
    async (face) => {
      const { triangles } = (await readScene(`v 0 0 0\nv 0 2 1\nv 0 4 0\nv 0 2 4\nf ${face}`)).scene.mesh;
      const fromLowest = (corners) =>
        [...corners, ...corners].splice(corners.indexOf(Math.min(...corners)), 3).join("");
      const found = [triangles.slice(0, 3), triangles.slice(3)].map(fromLowest).sort();
      expect(found).toEqual(face === "4 3 2 1" ? ["031", "132"] : ["013", "123"]);
    },
  );

  test("gives its faces to the 3D lab when it has a box", async () => {
    const { scene } = await read(model, { window: "0,0,0,1,1,1" });
    expect(scene).toMatchObject({ lab: "volume", shapes: [polygon("0,0,0 2,0,0 2,2,0 0,2,1")] });
  });
});

test("a Scene and a link come through unchanged", async () => {
  const scene = lineScene(undefined, { title: "è" });
  for (const source of [
    Buffer.from(`\ufeff${JSON.stringify({ $schema: "x", ...scene })}`, "utf16le"),
    `See <https://a.example/${toLink(scene)}>.`,
  ]) {
    expect((await readScene(source)).scene).toEqual(scene);
  }
});

test.each(
  [
    ["", /it is empty/],
    ["PK\x03\x04\0\0", /not a text file/],
    ["Dear all,\nsee you soon", /no shapes in a known form/],
    ["x0,y0,x1,y1\n1,2,3,4\n\n1,2,abc,4", /line 4: “abc” is not a number/],
    ["x0,y0,x1,y1\n1,2,,4", /line 2: column 3 is empty/],
    ["x0,y0,x1,y1\n1,5,2,3,4", /line 2: the number of cells is 5 here, but 4 in line 1/],
    ["1 2 3 4\n1 2 3", /line 2: the number of cells is 3/],
    ["A,1,2,3\nB,1,2,3,4", /line 2: the number of cells/],
    ["A,1,abc\nB,1,2\nC,3,4", /line 1: “abc”/],
    ["1,2,3,4\n5,6,7,8\nsix,6,8,10", /line 3: “six”/],
    ["x,y\n#DIV/0!,1\n2,3", /line 2: “#DIV\/0!” is not a number/],
    ["x,y\n1,\n2,", /line 2: column 2 is empty/],
    ["x,y\n", /no points, lines or polygons/],
    ["x0,y0,x1\n1,2,3", /line 1: there is no y to go with “x1”/],
    ["5,2,3\n4,5,6", /line 1: it is not clear/],
    ['x,y\n1,2\n"3,4\n5,6', /line 3: a quotation mark/],
    ["0\t0\t1\t1\n1,250\t0\t2\t0", /line 2: “1,250” is ambiguous/],
    ["1,2 3,4", /line 1: “1,2” is ambiguous/],
    ["1 2 3 1e999", /line 1: “1e999” is out of range/],
    [`1 2 3 ${"9".repeat(300)}`, /line 1: .* is out of range/],
    ["A = (1, 2)\nB = (3, 4) and 5", /line 2: “5” is not part of a point/],
    ["A = (1, 2)\nB = (3,5,4)", /line 2: this point has 3 coordinates/],
    ["A = (1, 2), B = (3, x)", /line 1: “x” is not a number/],
    ["A(0, 0), B(4, 3),\nC(1, 1), D(5, 5)", /line 1: these lines could be one segment each, or one polygon/],
    ["x\t1\t2\t3\t7\ny\t4\t5\t9\t1", /line 1: rows that are called x and y/],
    ["POINT (1 2)\nLINESTRING (1 2, 3)", /line 2: WKT needs “x y”/],
    ["POLYGON ((0 0, 1 0, 1 1", /incomplete/],
    ["CIRCULARSTRING (0 0, 1 1, 2 0)", /line 1: WKT needs “POINT, /],
    [`${"GEOMETRYCOLLECTION (".repeat(99)}POINT (1 2)`, /nested more than 64/],
    ['{\n"lab": "lines",\n}', /line 3 goes wrong at “}”/],
    ['{"lab": "li', /incomplete/],
    [`{"a":${"[".repeat(1e6)}`, /nested more than 64/],
    ['{"type":"Polygn"}', /^type: expected one of .*Polygon/],
    ['{"type":"Feature","geometry":{"type":"Point","coordinates":[1,"2"]}}', /^geometry.coordinates\[1\]: /],
    ['<svg>\n<path d="M0 0 L1"/></svg>', /line 2: the points of this <path>/],
    ['<svg><line x2="1" transform="spin(3)"/></svg>', /transform="spin\(3\)" cannot be read/],
    ['<svg><g id="a"><use href="#a"/></g></svg>', /nested more than 64/],
    ["<svg>\n<g></svg>", /line 2: this is not well-formed XML/],
    ["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4", /line 4: there is no vertex “4”/],
    ["v 0 0 0\nv 1 0 0\nf 1 2 -3", /line 3: there is no vertex “-3”/],
    ["x,y,z\n1,2,3", /^window: the points have 3 coordinates/],
    ["1,2,3,4\n".repeat(60_000), /more than 100000 points/],
    [" ".repeat(33 * 2 ** 20), /larger than 32 MB/],
  ].map(([text, message]) => ({ text, message })),
)("refuses with $message", async ({ text, message }) => {
  const error = await read(text, { name: "week3" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SceneError);
  expect(error.message).toMatch(message);
  if (!message.source.startsWith("^")) expect(error.field).toBe("week3");
});

test("a file of 10 MB is read", async () => {
  const rows = Array.from({ length: 10_000 }, (_, i) => `${"n".repeat(1050)},${i},0,${i},1\n`);
  expect(await shapesOf(Buffer.from(rows.join("")))).toHaveLength(10_000);
});
