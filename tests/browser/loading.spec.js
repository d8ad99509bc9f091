import { pathToFileURL } from "node:url";
import { fromLink, toLink } from "../../dist/index.js";
import { root } from "../../scripts/lib/commands.js";
import { lineScene, points } from "../scenes.js";
import { expect, test } from "./site.js";

const line = lineScene(points("-2,4 12,4"), { algorithm: "liang-barsky" });

/** Red layers that each fill the picture. */
const layers = (count, side = 512) => ({
  version: 1,
  lab: "antialiasing",
  size: [side, side],
  draws: [
    {
      positions: Array.from({ length: count }, () => [-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1]).flat(),
      color: [1, 0, 0, 1],
      blend: { src: "ONE", dst: "ONE" },
    },
  ],
});
const LONG = layers(130);
const VERY_LONG = layers(900, 2048);

const ready = (scope) => scope.locator("raster-lab").evaluate((lab) => lab.ready);
const fragments = (scope) => scope.locator("raster-lab").evaluate((lab) => lab.result.counts.fragments);
const give = (scope, scene) =>
  scope.locator("raster-lab").evaluate((lab, given) => {
    lab.scene = given;
  }, scene);

for (const file of ["index.html", "embed.html"]) {
  test(`${file} shows a line without the whole core, and fetches it for another lab`, async ({ page, lab }) => {
    const cores = [];
    page.on("request", (request) =>
      cores.push(
        ...(request
          .url()
          .match(/(?<=virtual_)(core|planar)/)
          ?.slice(1) ?? []),
      ),
    );
    await lab.open(line, file);
    expect(cores).toEqual(["planar"]);
    await give(page, layers(1, 4));
    await ready(page);
    expect(await fragments(page)).toBe(16);
    expect(cores).toEqual(["planar", "core"]);
  });

  test(`${file} explains a failed download of the core, and recovers`, async ({ page, lab }) => {
    await lab.open(line, file);
    await page.route(/virtual_core/, (route) => route.abort());
    await give(page, layers(1, 4));
    await expect(page.getByRole("alert")).toContainText("could not be downloaded");
    expect(await lab.scene()).toEqual(line);
    await lab.button("Try again").click();
    await expect(page.getByRole("alert")).toContainText("could not be downloaded");

    await page.unroute(/virtual_core/);
    await lab.button("Try again").click();
    await ready(page);
    expect(await fragments(page)).toBe(16);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

for (const [address, name] of [
  ["index.html", "lines"],
  ["index.html#lab=polygons", "polygons"],
  ["embed.html#lab=blending", "blending"],
]) {
  test(`${address} can be tried again when the core has not come`, async ({ page, site, lab }) => {
    await page.route(/virtual_/, (route) => route.abort());
    await page.goto(site.url + address);
    await expect(page.getByRole("heading", { name: "This example could not be opened" })).toBeVisible();
    await page.unrouteAll();
    await page.locator(".problem").getByRole("button", { name: "Try again" }).click();
    await ready(page);
    expect((await lab.scene()).lab).toBe(name);
  });
}

test("a tab says that its lab is on the way, and works again after a failed download", async ({ page, lab }) => {
  await lab.open(line);
  const held = [];
  await page.route(/virtual_core/, (route) => held.push(route));
  const tab = page.getByRole("navigation").getByText("Polygons");
  await tab.click();
  await expect(page.getByText("Loading…")).toBeVisible();
  await page.route(/virtual_core/, (route) => route.abort());
  await held[0].abort();
  await lab.button("Dismiss this message").click();
  await page.unrouteAll();
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
  await expect(page.getByText("Loading…")).toHaveCount(0);
});

test("a step during a tab's download does not call the tab off", async ({ page, lab }) => {
  await lab.open(line);
  const held = [];
  await page.route(/virtual_core/, (route) => held.push(route));
  await page.getByRole("navigation").getByText("Polygons").click();
  await lab.button("Next").click();
  await expect(page).toHaveURL(/#s=/);
  await held[0].continue();
  await expect.poll(() => fromLink(page.url()).lab).toBe("polygons");
});

test("embed.html and standalone.html work from a file, the second with no other", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => request.url().endsWith(".js") && requests.push(request.url()));
  for (const file of ["standalone.html", "embed.html"]) {
    await page.goto(pathToFileURL(`${root}/dist/site/${file}`).href + toLink(line));
    await ready(page);
    expect(await page.locator("raster-lab").evaluate((lab) => lab.result.shapes[0].exact.join())).toBe("0,4,10,4");
    await expect(page.locator("math").first()).toBeVisible();
    expect(requests.length > 0).toBe(file === "embed.html");
  }
});

test("long work shows its progress and can be cancelled, which keeps the last Scene", async ({ page, lab }) => {
  await lab.open(line);
  const started = page.waitForEvent("worker");
  await give(page, VERY_LONG);
  const ended = (await started).waitForEvent("close");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await lab.button("Cancel").click();
  await ended;
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  expect(await lab.scene()).toEqual(line);
});

const SETTINGS = {
  "a strict content security policy": {
    workers: true,
    policy: "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  },
  "a policy that forbids workers": { workers: false, policy: "worker-src 'none'" },
};
for (const [name, { workers, policy }] of Object.entries(SETTINGS)) {
  test(`long work finishes under ${name}`, async ({ page, site }) => {
    const body = '<script type="module" src="rasterlab.js"></script><raster-lab></raster-lab>';
    await page.goto(site.add("policy.html", body, { "content-security-policy": policy }));
    let started = false;
    page.on("worker", () => {
      started = true;
    });
    await give(page, LONG);
    await ready(page);
    expect(await fragments(page)).toBe(130 * 512 * 512);
    if (workers) expect(started).toBe(true);
  });
}

test("long work runs in a worker in a sandboxed frame", async ({ page, site }) => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="600" src="embed.html${toLink(line)}"></iframe>`;
  await page.goto(site.add("sandbox.html", frame));
  const scope = page.frameLocator("iframe");
  await ready(scope);
  const answered = scope.locator("raster-lab").evaluate(
    (lab, scene) =>
      new Promise((resolve) => {
        window.Worker = class extends Worker {
          constructor(...args) {
            super(...args);
            this.addEventListener("message", ({ data }) => data.kind !== "progress" && resolve(data.kind));
          }
        };
        lab.scene = scene;
      }),
    LONG,
  );
  expect(await answered).toBe("answer");
  await ready(scope);
  expect(await fragments(scope)).toBe(130 * 512 * 512);
});
