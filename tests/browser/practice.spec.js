import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { parse } from "gift-pegjs";
import { toLink } from "../../dist/index.js";
import { lineScene, points } from "../scenes.js";
import { expect, test, WCAG } from "./site.js";

const scene = lineScene(points("-2,1 4,5"));
const exercise = { ...scene, practice: {} };

const panelOf = (page) => page.getByRole("region", { name: "Practise" });

test("a student predicts a line by keyboard, and sees no answer beforehand", async ({ page, lab }) => {
  await lab.open(scene);
  const [bench, panel] = [page.locator(".bench"), panelOf(page)];
  const status = panel.getByRole("status");
  await expect(bench).toContainText(/\(0,\s7\/3\)/);
  await lab.button("Practise").click();
  await panel.getByLabel("P₀", { exact: true }).fill("1000");
  await expect(bench).not.toContainText(/0001|\(0,\s7\/3\)/);
  await expect(lab.button("Next")).toHaveCount(0);
  await lab.type("P₁", "0000");
  await expect(status).toContainText("bit order LRBT");
  await lab.type("P₀", "0001");

  const choose = async (name) => {
    await panel.getByRole("radio", { name, exact: true }).press("Space");
    await page.keyboard.press("Enter");
  };
  const enter = async (first, second) => {
    await expect(panel.getByRole("textbox").first()).toBeFocused();
    await page.keyboard.type(first);
    await page.keyboard.press("Tab");
    await page.keyboard.type(second);
    await page.keyboard.press("Enter");
  };
  await choose("Cut the line");
  await choose("left");
  await expect(bench).not.toContainText(/\(0,\s7\/3\)/);
  await enter("0", "2.33");
  await expect(status).toContainText("Right: x = 0; y = 7/3.");
  await enter("0000", "0000");
  await lab.button("Show the answer").click();
  await expect(panel).toContainText("Right at the first try: 4 of 6.");
  await expect(lab.button("Back")).toBeVisible();
});

test("a problem's link carries its seed, and opens on its first question", async ({ page, lab }) => {
  await lab.open(exercise);
  await page.getByText("Kinds of case").click();
  await page.getByLabel("Kind of case").selectOption("Rejected after one cut");
  await lab.type("Seed", "4711");
  await expect.poll(async () => (await lab.scene()).practice).toEqual({ seed: 4711, case: "late-reject" });
  const made = await lab.scene();
  expect((await lab.result()).shapes[0].steps.map(({ kind }) => kind)).toEqual([
    "outcodes",
    "intersect",
    "outcodes",
    "reject",
  ]);

  await lab.open(toLink(made), "embed.html");
  await expect(panelOf(page)).toContainText("Question 1");
  await expect(page.getByLabel("Kind of case")).toBeHidden();
  await page.getByText("Kinds of case").click();
  await expect(page.getByLabel("Seed", { exact: true })).toHaveValue("4711");
  await lab.button("New problem").click();
  expect((await lab.scene()).practice.case).toBe("late-reject");
  await lab.type("Seed", "4711");
  expect((await lab.scene()).shapes).toEqual(made.shapes);

  await lab.type("Seed", "1.5");
  await expect(page.getByRole("alert")).toContainText("whole number");
  expect((await lab.scene()).shapes).toEqual(made.shapes);
});

test("an embedded exercise leaves the focus with its page, and works in a sandbox", async ({ page, site }) => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="900" src="embed.html${toLink(exercise)}"></iframe>`;
  await page.goto(site.add("exercise.html", `<input autofocus>${frame}`));
  const lab = page.frameLocator("iframe");
  await expect(lab.getByText("Question 1")).toBeVisible();
  await expect(page.locator("input")).toBeFocused();
  await lab.getByLabel("P₀", { exact: true }).fill("0001");
  await lab.getByLabel("P₁", { exact: true }).fill("0000");
  await page.keyboard.press("Enter");
  await expect(lab.getByText("Question 2")).toBeVisible();
});

test("no answer shows while the questions are being downloaded", async ({ page, lab }) => {
  await page.route(/practise-panel/, () => {});
  await lab.open(exercise);
  await expect(panelOf(page)).toContainText("Loading");
  await expect(page.locator(".bench")).not.toContainText(/0001|7\/3/);
});

test("on a phone, feedback stands between the question that it is about and what comes next", async ({ page, lab }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await lab.open(exercise);
  const status = panelOf(page).getByRole("status");
  await lab.type("P₀", "1000");
  await lab.button("Check").click();
  const top = async (part) => (await part.boundingBox()).y;
  await expect(status.getByText("bit order")).toBeInViewport();
  expect(await top(status)).toBeLessThan(await top(lab.button("Check")));
  await lab.button("Show the answer").click();
  await expect(status).toContainText("The answer was");
  expect(await top(status)).toBeLessThan(await top(page.getByText("Question 2")));
});

test("a question can be presented, and the clicker works once its panel is shut", async ({ page, lab }) => {
  await lab.open(exercise);
  await expect(page.getByText("Question 1")).toBeVisible();
  await lab.button("Present").click();
  await expect(page.locator(".presenting").getByText("Question 1")).toBeVisible();
  await expect(page.locator(".bench")).not.toContainText(/0001|7\/3/);
  await lab.button("Close").click();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Step 2 of")).toBeVisible();
});

test("a lecturer saves variants", async ({ page, lab }) => {
  await lab.open(exercise);
  await page.getByText("Kinds of case").click();
  await page.getByLabel("Variants").fill("3");
  const save = async (format) => {
    const [download] = await Promise.all([page.waitForEvent("download"), lab.button(`Save as ${format}`).click()]);
    return readFile(await download.path(), "utf8");
  };
  const questions = parse(await save("GIFT")).filter(({ type }) => type !== "Category");
  expect(new Set(questions.map(({ title }) => title)).size).toBe(3);
  expect((await save("LaTeX")).match(/Solution to problem/g)).toHaveLength(3);
});

for (const [name, width, colorScheme] of [
  ["lines", 1280, "light"],
  ["pipeline", 360, "dark"],
]) {
  test(`the ${name} questions have no axe violation at ${width} px, ${colorScheme}`, async ({ page, lab }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await lab.open(`#lab=${name}`);
    await lab.button("Practise").click();
    await lab.button("New problem").click();
    await lab.button("Check").click();
    await page.getByText("Kinds of case").click();
    const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
    expect(violations).toEqual([]);
  });
}
