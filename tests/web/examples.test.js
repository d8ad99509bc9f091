import { describe, expect, test } from "vitest";
import { fromLink, load, toLink } from "../../web/index.ts";
import { LABS, loadLab } from "../../web/labs/registry.ts";
import { blocksOf, expectSoundSteps, runLab } from "./lab-views.js";

const engine = await load();
const labs = await Promise.all(LABS.map(async (name) => [name, (await loadLab(name)).examples("en")]));

describe.each(labs)("the examples of the %s lab", (_, examples) => {
  test.each(examples)("$title explains every step", ({ scene }) => expectSoundSteps(scene));

  test.each(examples)("$title shows the result that the API gives", async ({ scene }) => {
    const { result } = await runLab(scene);
    expect(JSON.stringify(result)).toBe(JSON.stringify("pixels" in result ? engine.render(scene) : engine.clip(scene)));
  });

  test.each(examples)("$title keeps its author's set-up whatever is pressed or chosen", async ({ scene }) => {
    const setUp = { title: "Week 3", note: "Try them all.", hide: ["export"] };
    const run = await runLab({ ...scene, ...setUp });
    const view = run.view(run.stepCount - 1);
    const controls = [view.heading, ...(view.tools ?? []), ...view.stages.map(({ title }) => title), ...blocksOf(view)];
    const edits = controls.flatMap((control) => {
      if (control?.kind === "toggle") return control.set(!control.value);
      return control?.press?.() ?? control?.options?.map(({ value }) => control.set(value)) ?? [];
    });
    expect(edits).not.toHaveLength(0);
    for (const { title, note, hide } of edits) expect({ title, note, hide }).toEqual(setUp);
  });

  test.each(examples)("$title has a link of under 300 characters", ({ scene }) => {
    expect(fromLink(toLink(scene))).toEqual(scene);
    expect(toLink(scene).length).toBeLessThan(300);
  });
});
