// TeX to MathML. The renderer is downloaded when the first formula is shown.
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import type Temml from "temml";

let temml: typeof Temml | undefined;

function typeset(renderer: typeof Temml, tex: string): HTMLElement {
  const holder = document.createElement("span");
  renderer.render(tex, holder, {
    macros: { "\\tone": String.raw`\class{tone-#1}{#2}` },
    trust: ({ command }) => command === "\\class",
    wrap: "tex",
  });
  return holder;
}

async function typesetLater(tex: string): Promise<HTMLElement | string> {
  try {
    temml = (await import("temml")).default;
    return typeset(temml, tex);
  } catch {
    return tex; // Offline: the source is still readable.
  }
}

/** `until` stays outside `guard`, which would disconnect it if the lab were drawn again during the download. */
export function renderFormula(tex: string): unknown {
  const renderer = temml;
  return renderer ? guard([tex], () => typeset(renderer, tex)) : until(typesetLater(tex));
}
