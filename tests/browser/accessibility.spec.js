import AxeBuilder from "@axe-core/playwright";
import { lineScene, points } from "../scenes.js";
import { expect, labNames, test, WCAG } from "./site.js";

const LAPTOP = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };
const MAX_TAB_STOPS = 80;

async function expectAccessible(page, where) {
  const overflow = await page
    .locator(".lab")
    .evaluate((box) => [box, document.documentElement].map((each) => each.scrollWidth - each.clientWidth));
  expect.soft(overflow, where).toEqual([0, 0]);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG).analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      where,
    )
    .toEqual([]);
}

async function expectAccessibleEverywhere(page) {
  for (const viewport of [LAPTOP, PHONE]) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page, `${viewport.width} px, ${colorScheme}`);
    }
  }
}

async function tabTo(page, target) {
  const focused = target.and(page.locator(":focus"));
  for (let i = 0; i < MAX_TAB_STOPS && (await focused.count()) === 0; i++) await page.keyboard.press("Tab");
  await expect(focused).toHaveCount(1);
}

for (const name of labNames) {
  test(`the ${name} lab fits and passes axe at both widths, in both themes`, async ({ lab, page }) => {
    await lab.open(`#lab=${name}`);
    await expectAccessibleEverywhere(page);
  });

  test(`the ${name} lab is edited and stepped by keyboard, and announces the step`, async ({ lab, page }) => {
    await lab.open(`#lab=${name}`);
    const before = await lab.scene();
    await tabTo(page, page.locator(".handle"));
    await page.keyboard.press("ArrowUp");
    await expect.poll(() => lab.scene()).not.toEqual(before);

    const announced = () => page.locator(".lead[aria-live='polite'], .unseen[aria-live='polite']").textContent();
    const first = await announced();
    expect(first.trim()).not.toBe("");
    if ((await page.locator(".stepper").count()) === 0) return;
    await tabTo(page, page.locator(".stepper button:not(.play):not([aria-disabled='true'])"));
    await page.keyboard.press("Enter");
    await expect.poll(announced).not.toBe(first);
  });

  test(`each panel of the ${name} lab opens by keyboard, passes axe and gives the focus back`, async ({
    lab,
    page,
  }) => {
    await lab.open(`#lab=${name}`);
    const buttons = page.locator(".tools > [aria-expanded]");
    for (const label of await buttons.allTextContents()) {
      const button = buttons.filter({ hasText: label }); // Practise hides the others while it is open.
      await button.press("Enter");
      await expect(page.locator(".drawer")).toBeFocused();
      await expect(page.locator(".drawer")).not.toContainText("Loading…");
      await expectAccessible(page, label);
      await page.keyboard.press("Escape");
      await expect(button).toBeFocused();
    }
  });
}

test("points closer than a finger each have a target, and a press takes the one under it", async ({ lab, page }) => {
  await lab.open(lineScene(points("0.2,0.1 9,7")));
  await expectAccessible(page, "a point beside a corner of the window");
  await lab.drag([0.2, 0.1], [3, 4]);
  const { shapes, window } = await lab.scene();
  expect([shapes[0].points[0], window.min]).toEqual([
    [3, 4],
    [0, 0],
  ]);
});

test("the start page passes axe", async ({ lab, page }) => {
  await lab.open("");
  await page.getByRole("button", { name: "6. Blending" }).click();
  await expect(page.getByRole("heading", { name: "6. Blending" })).toBeInViewport();
  await expectAccessible(page, "the start page");
});

test("Share passes axe in an embed with a long note", async ({ lab, page }) => {
  await lab.open(lineScene(undefined, { title: "Week 3", note: "Predict the next cut.\n".repeat(12) }), "embed.html");
  await lab.button("Share").click();
  await page.getByText("Set up for students").click();
  await expectAccessibleEverywhere(page);
});
