// The WebGL2 calls that make a Scene's draws, to copy.
import { spellCall, stageCalls } from "../../../gpu/calls.ts";
import { drawMessages } from "../../../locales/draws.ts";
import type { Draw } from "../../../scene/draws.ts";
import { remark } from "../../blocks.ts";
import type { Drawer } from "../../lab.ts";
import { drawnVertices, type PictureSetting } from "./setting.ts";

const MAX_LISTED = 200;

const spelledStages = (draw: Draw): string[][] => Object.values(stageCalls(draw)).map((calls) => calls.map(spellCall));

/** From a fresh context. Each draw sets only the stages that differ from the draw before it. */
function callsSource({ scene, language, drawName }: PictureSetting): string {
  const say = drawMessages[language].calls;
  const lines = [
    ...(scene.blendSpace === "linear" ? say.linear.map((line) => `// ${line}`) : []),
    spellCall(["clearColor", ...(scene.clear ?? [0, 0, 0, 0])]),
    "gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);",
  ];
  let before = spelledStages({});
  let first = 0;
  scene.draws.slice(0, MAX_LISTED).forEach((draw, index) => {
    const stages = spelledStages(draw);
    const changes = stages.flatMap((calls, i) => calls.filter((call) => !before[i]?.includes(call)));
    const count = drawnVertices(draw);
    lines.push(
      "",
      `// ${drawName(index)}`,
      ...changes,
      spellCall(["drawArrays", draw.mode ?? "TRIANGLES", first, count]),
    );
    before = stages;
    first += count;
  });
  const unlisted = scene.draws.length - MAX_LISTED;
  return [...lines, ...(unlisted > 0 ? ["", `// ${say.more(unlisted)}`] : [])].join("\n");
}

export function callsDrawer(setting: PictureSetting): Drawer {
  const say = drawMessages[setting.language].calls;
  return {
    id: "calls",
    label: say.title,
    blocks: () => [remark(say.help), { kind: "listing", source: callsSource(setting) }],
  };
}
