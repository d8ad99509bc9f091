import { spawn } from "node:child_process";
import { once } from "node:events";
import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { frameScene, lineScene, WHOLE_PICTURE } from "../scenes.js";
import { env, folderWith } from "./project.js";

const RED = [255, 0, 0, 255];
const { sh, read } = folderWith({
  "lines.json": JSON.stringify(lineScene(undefined, { title: "A <b> & c" })),
  "red.json": JSON.stringify(frameScene([{ positions: WHOLE_PICTURE, color: [1, 0, 0, 1] }], { size: [1, 1] })),
  "table.csv": Buffer.from("\ufeffWeek 3\r\nX1;Y1;X2;Y2\r\n-7,5;1;0;1\r\n", "utf16le"),
  "bad.csv": "0,0,1,1\n0,0,one,1\n",
});

function output(line) {
  const { status, stdout, stderr } = sh(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

test("run prints a Scene's result", () => {
  expect(JSON.parse(output("rasterlab run lines.json")).shapes[0].exact.join(" ")).toBe("1/2,8,10,5/3");
  expect(JSON.parse(output("rasterlab run - < red.json"))).toMatchObject({ width: 1, height: 1, pixels: RED });
});

test("run clips a table, and keeps its notes out of the JSON", () => {
  const { stdout, stderr } = sh("rasterlab run table.csv --window -5,-5,5,5");
  expect(JSON.parse(stdout).shapes[0].exact.join(" ")).toBe("-5,1,0,1");
  expect(stderr).toMatch(/^Note: Line 1/);
});

test("a link opens as the Scene that it was made of", () => {
  const scene = output('rasterlab scene "$(rasterlab link lines.json --site https://example.org/lab/)"');
  expect(JSON.parse(scene)).toEqual(JSON.parse(read("lines.json")));
});

test("render writes the core's pixels, or the figure", () => {
  output("rasterlab render red.json -o red.png");
  const png = read("red.png");
  const at = png.indexOf("IDAT");
  expect([...inflateSync(png.subarray(at + 4, at + 4 + png.readUInt32BE(at - 4)))].slice(1)).toEqual(RED);

  for (const ending of ["png --width 300", "svg", "tex", "md"])
    output(`rasterlab render lines.json -o lines.${ending}`);
  expect(read("lines.png").readUInt32BE(16)).toBe(600);
  expect(read("lines.svg", "utf8")).toMatch(/^<svg.*A &(lt|#60);b/ms);
  expect(read("lines.tex", "utf8")).toContain("\\begin{tikzpicture}");
  expect(read("lines.md", "utf8")).toContain("\\frac{5}{3}");
});

test("render tells of an option that does nothing to its file", () => {
  expect(sh("rasterlab render lines.json -o idle.svg --solution --step 2")).toMatchObject({
    status: 0,
    stderr: "Note: --solution has no effect on idle.svg.\n",
  });
});

test("--lang is the language of the help, the notes and a link", () => {
  expect(output("rasterlab --help --lang ro")).toContain("Utilizare:");
  const { stdout, stderr } = sh("rasterlab link table.csv --window fit --lang it");
  expect(stdout).toMatch(/&lang=it\n$/);
  expect(stderr).toMatch(/^Nota: .*riga 1/i);
});

test("pack writes a page that holds the Scene and loads no script", () => {
  output("rasterlab pack lines.json -o lines.html");
  const page = read("lines.html", "utf8");
  expect(page.includes(output("rasterlab link lines.json").trim())).toBe(true);
  const markup = page.replace(/<script>.*?<\/script>/gs, "");
  expect(markup.match(/<script[^>]*>|<link[^>]*href="(?!data:)/g)).toBeNull();
});

test.each(["", "run", "render", "link", "pack", "scene"])("rasterlab %s --help", (command) => {
  expect(output(`rasterlab ${command} --help`)).toContain(`  rasterlab ${command || "run"} FILE`);
});

test.each([
  ["rendr lines.json", /no command “rendr”.*render/],
  ["run table.csv --windw 0,0,1,1", /--windw: .*--window/],
  ["run table.csv", /table.csv: .*--window/],
  ["run table.csv --window 0,0,1", /window: expected two corners/],
  ["run table.csv --window fit --algorithm barsky", /algorithm: .*liang-barsky/],
  ["run lines.json --window 0,0,1,1", /--window: .*Scene/],
  ["run bad.csv --window fit", /bad.csv: line 2: “one”/],
  ["run missing.json", /missing.json: there is no such file/],
  ["render lines.json -o lines.jpg", /-o: .*\.png, \.svg, \.tex/],
  ["render lines.json -o lines.svg --step 0", /--step: expected at least 1/],
  ["link lines.json --site localhost:4173", /--site: expected an address/],
  ["run table.csv --lang it", /table.csv: un file di forme richiede una finestra/],
  ["--port many", /--port: expected a number/],
])("rasterlab %s is refused", (line, message) => {
  expect(sh(`rasterlab ${line}`)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("alone, it serves the site and nothing beside it", async ({ onTestFinished }) => {
  const server = spawn("rasterlab", { env: { ...env, PORT: "0" } });
  onTestFinished(() => server.kill());
  const [address] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(address)).text()).toContain("<title>");
  expect((await fetch(`${address}rasterlab.js`)).headers.get("content-type")).toMatch(/^text\/javascript/);
  expect((await fetch(`${address}..%2Findex.js`)).status).toBe(404);
  expect(sh(`rasterlab --port ${new URL(address).port}`).stderr).toMatch(/cannot be used/);
});
