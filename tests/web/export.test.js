import { crc32, inflateSync } from "node:zlib";
import { parseXml } from "@rgrove/parse-xml";
import { describe, expect, test } from "vitest";
import { figureSvg, figureTikz, solutionLatex, solutionMarkdown } from "../../web/export/index.ts";
import { figurePng } from "../../web/export/node-png.ts";
import { packPage } from "../../web/export/packed-page.ts";
import { encodePng } from "../../web/export/png.ts";
import { escapeTex } from "../../web/export/tex-text.ts";
import { fromLink } from "../../web/index.ts";
import { LABS } from "../../web/labs/registry.ts";
import { openingScene } from "../../web/pages/opening-scene.ts";
import { AWKWARD_TEXT, lineScene, points, polygonScene } from "../scenes.js";

const descendants = (node) => (node.children ?? []).flatMap((child) => [child, ...descendants(child)]);
const elements = (svg, name) => descendants(parseXml(svg)).filter((node) => node.name === name);
const labels = (svg) => elements(svg, "text").map(({ text }) => text);
const openings = await Promise.all(LABS.map((lab) => openingScene(lab, "en")));

describe("a figure", () => {
  test("shows the step asked for, else the Scene's, else the last", async () => {
    expect(labels(await figureSvg(lineScene(), { step: 2 }))).toContain("P₀ (0, 25/3)");
    expect(labels(await figureSvg(lineScene(undefined, { step: 4 })))).toContain("top: y = 8");
    expect(await figureSvg(lineScene())).toBe(await figureSvg(lineScene(), { step: 8 }));
  });

  test("puts a point at the same place in SVG and TikZ", async () => {
    // The view is 20 by 10 and the margin 48, so a unit is (720 − 96) / 20 = 31.2 pixels, from the centre (360, 204).
    const scene = lineScene(points("1,1 9,7"), { view: [-5, -1, 15, 9] });
    const centres = elements(await figureSvg(scene), "circle").map(({ attributes: { cx, cy } }) => `${cx},${cy}`);
    expect(centres).toContain("235.2,297.6");
    expect(await figureTikz(scene)).toContain("(235.2,297.6) circle");
  });

  test("keeps within TeX's lengths when the line runs far out of view", async () => {
    const tex = await figureTikz(lineScene(points("-1000000,-999999 1000000,1000001"), { view: [0, 0, 10, 8] }));
    const lengths = [...tex.matchAll(/\((-?[\d.e+]+),(-?[\d.e+]+)\)/g)].flatMap(([, x, y]) => [x, y].map(Math.abs));
    expect(Math.max(...lengths)).toBe(760);
  });

  test.each(openings)("of the $lab lab is well-formed SVG", async (scene) => {
    const svg = await figureSvg(scene);
    expect(elements(svg, "path").length).toBeGreaterThan(0);
    expect(svg.replace(/base64,[^"]*/g, "")).not.toMatch(/NaN|undefined|Infinity/);
  });

  test("is a PNG of the size asked for", async () => {
    const png = Buffer.from(await figurePng(lineScene(undefined, { view: [-5, -1, 15, 9] }), { scale: 1 }));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 720, 408]);
  });

  test("refuses a bad option by its name", async () => {
    await expect(figureSvg(lineScene(), { step: 0 })).rejects.toThrow("step: expected at least 1");
    await expect(figureSvg(lineScene(), { language: "xx" })).rejects.toThrow("language: expected");
  });
});

test("a picture's PNG has its top row first, and sound checksums", () => {
  const png = Buffer.from(encodePng({ width: 1, height: 2, pixels: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8) }));
  const chunks = {};
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    expect(png.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    chunks[body.toString("latin1", 0, 4)] = body.subarray(4);
  }
  expect([...inflateSync(chunks.IDAT)]).toEqual([0, 5, 6, 7, 8, 0, 1, 2, 3, 4]);
});

test("a worked solution has the numbers given, every step, its formulas and the result", async () => {
  const markdown = await solutionMarkdown(lineScene());
  expect(markdown.match(/^## Step \d/gm)).toHaveLength(8);
  for (const part of ["x = −4, y = 11", "## Step 4: Cut at the top boundary", "\\frac{1}{28}", "(10, 5/3)"]) {
    expect(markdown).toContain(part);
  }
  expect(markdown).not.toContain("\\tone");
  const latex = await solutionLatex(lineScene());
  expect(latex.match(/\\subsection\*\{Step \d/g)).toHaveLength(8);
  expect(latex.match(/\\begin\{tikzpicture\}/g)).toHaveLength(8);
});

test("a worked solution has what Sutherland–Hodgman outputs at each boundary", async () => {
  // The edges from (−2, 3) cross x = 0 a third of the way along: at y = 4 and y = 7/3.
  const markdown = await solutionMarkdown(polygonScene({ points: points("-2,3 4,1 4,6") }));
  const stages = markdown
    .replaceAll("\u00a0", " ")
    .split(/^## Step \d+: Clip to/m)
    .slice(1);
  const rows = stages.map((stage) => stage.match(/^\| \(.*/gm));
  expect(rows.map(({ length }) => length)).toEqual([3, 4, 4, 4]);
  expect(rows[0].join()).toMatch(/\(0, 4\).*\(0, 7\/3\).*\(4, 1\).*\(4, 6\)/);
});

describe("a title and a note stay text", () => {
  const scene = lineScene(undefined, { title: AWKWARD_TEXT, note: `${AWKWARD_TEXT}\n# one\n1. two\n===\n    three` });

  test("in SVG", async () => {
    const svg = await figureSvg({ ...scene, note: `${scene.note}\u0000\ud800` });
    expect(elements(svg, "title")[0].text).toBe(AWKWARD_TEXT);
    expect(elements(svg, "desc")[0].text).toContain(scene.note);
    expect(elements(svg, "b")).toEqual([]);
  });

  test("in Markdown", async () => {
    const markdown = await solutionMarkdown(scene);
    expect(markdown).toContain("&lt;b&gt;\\*a\\*&lt;/b&gt; \\[b\\](c) \\$x\\_1\\$");
    expect(markdown).toContain("\\# one  \n1\\. two  \n\\===  \nthree");
  });

  test("in TeX", async () => {
    expect(escapeTex("50% \\end{x} -- ș é P₁₀ ≤")).toBe(
      String.raw`50\% \textbackslash{}end\{x\} -{}- \textcommabelow{s} \'{e} P\textsubscript{10} \ensuremath{\leq}`,
    );
    for (const tex of [await figureTikz(scene), await solutionLatex(scene)]) {
      expect(tex.match(/\\end\{document\}/g)).toHaveLength(1);
      expect(tex).toMatch(/^[\n -~]*$/);
    }
  });

  test("in a packed page, which can be packed again", () => {
    const page = packPage(packPage("<head><title>Rasterlab</title></head>", lineScene()), scene);
    const [title, meta, ...others] = parseXml(page.replace('"></head>', '"/></head>')).root.children;
    expect([title.text, fromLink(meta.attributes.content), others]).toEqual([AWKWARD_TEXT, scene, []]);
  });
});
