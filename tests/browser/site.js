// The built site on a plain file host: under a sub-path, and with no CORS headers.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { toLink } from "../../dist/index.js";
import { root } from "../../scripts/lib/commands.js";

const FOLDER = "/course/week-3/";
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

/** The start of a course page that uses the element. */
export const MODULE = '<!doctype html><meta charset="utf-8"><script type="module" src="rasterlab.js"></script>';
export const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export const labNames = readdirSync(join(root, "web/labs"), { recursive: true }).flatMap(
  (file) => file.match(/^(\w+)\/lab\.ts$/)?.[1] ?? [],
);

export const test = base.extend({
  /** `site.url` is the folder's address. `site.add(name, body, headers)` puts another file in it. `site.down` drops requests. */
  site: [
    async ({ browser: _ }, use) => {
      const added = new Map();
      const server = createServer(async (request, response) => {
        if (site.down) return request.destroy();
        const name = new URL(request.url, "http://127.0.0.1").pathname.replace(FOLDER, "") || "index.html";
        const { body = await readFile(join(root, "dist/site", name)).catch(() => null), headers } =
          added.get(name) ?? {};
        response.writeHead(body === null ? 404 : 200, {
          "content-type": TYPES[extname(name)] ?? "application/octet-stream",
          ...headers,
        });
        response.end(body);
      });
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      const url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
      const add = (name, body, headers) => {
        added.set(name, { body, headers });
        return url + name;
      };
      const site = { url, add, down: false };
      await use(site);
      server.closeAllConnections();
      server.close();
    },
    { scope: "worker" },
  ],

  /** Any uncaught error fails the test. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },

  /** The page's lab, as a person and a script see it. */
  lab: async ({ page, site }, use) => {
    const element = page.locator("raster-lab");
    await use({
      /** Opens a Scene, or a fragment such as "#lab=lines". */
      async open(what, file = "index.html") {
        await page.goto("about:blank");
        await page.goto(site.url + file + (typeof what === "string" ? what : toLink(what)));
        await element.evaluate((lab) => lab.ready);
      },
      scene: () => element.evaluate((lab) => lab.scene),
      result: () => element.evaluate((lab) => lab.result),
      button: (name) => page.getByRole("button", { name, exact: typeof name === "string" }).first(),
      /** Where a point of the first figure is on the page. */
      spot: (point) =>
        page
          .locator(".stage raster-lab-figure")
          .first()
          .evaluate((figure, at) => {
            const [x, y] = figure.viewport.toScreen(at);
            const box = figure.getBoundingClientRect();
            return [box.left + x, box.top + y];
          }, point),
      async drag(from, to) {
        const [start, end] = [await this.spot(from), await this.spot(to)];
        await page.mouse.move(...start);
        await page.mouse.down();
        await page.mouse.move(...end, { steps: 6 });
        await page.mouse.up();
      },
      async type(label, text) {
        const field = page.getByLabel(label, { exact: true }).first();
        await field.fill(text);
        await field.press("Enter");
        return field;
      },
    });
  },
});

export { expect };
