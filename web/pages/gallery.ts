// Every lab's examples, a chapter for each lab. Each picture is the lab's own figure, drawn when it scrolls into view.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { type Core, loadCore } from "../engine/core.ts";
import { paintFigure } from "../figure/canvas-painter.ts";
import type { Palette } from "../figure/palette.ts";
import { Viewport } from "../figure/viewport.ts";
import type { Example, Lab } from "../labs/lab.ts";
import { LABS, loadLab } from "../labs/registry.ts";
import { type Language, loadMessages } from "../locales/catalogue.ts";
import { galleryMessages } from "../locales/gallery.ts";
import { holdsScene, toLink } from "../scene/link.ts";
import type { LabName } from "../scene/scene.ts";

interface Setting {
  readonly core: Core;
  readonly language: Language;
  readonly palette: Palette;
}

function drawThumbnail(
  canvas: HTMLCanvasElement,
  lab: Lab,
  { scene }: Example,
  { core, language, palette }: Setting,
): void {
  // Already aborted: a thumbnail waits for no slow work.
  const run = lab.run(scene, { core, language, signal: AbortSignal.abort(), refresh: () => {} });
  const figure = run.view(Math.max(Math.min(scene.step ?? Infinity, run.stepCount) - 1, 0)).stages[0]?.figure;
  if (!figure) return;
  const viewport = new Viewport(
    { width: canvas.clientWidth, height: canvas.clientHeight, magnify: 0.6 },
    figure.bounds,
    figure.y,
    22,
  );
  paintFigure(canvas, figure, { viewport, palette }, false);
}

function renderExample(lab: Lab, example: Example, id: string, setting: Setting): TemplateResult {
  const drawWhenSeen = (canvas?: Element) => {
    if (!(canvas instanceof HTMLCanvasElement)) return;
    const watcher = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting) || canvas.clientWidth === 0) return;
        watcher.disconnect();
        drawThumbnail(canvas, lab, example, setting);
      },
      { rootMargin: "100%" },
    );
    watcher.observe(canvas);
  };
  // Back returns to the example that is noted in the history, also where the lab above has written its Scene there.
  const note = () => history.replaceState({ example: id }, "", holdsScene(location.hash) ? "#examples" : null);
  return html`<li><a id=${id} href=${toLink(example.scene)} @click=${note}>
    <canvas aria-hidden="true" ${ref(drawWhenSeen)}></canvas>
    <strong>${example.title}</strong><span>${example.summary}</span>
  </a></li>`;
}

export async function renderGallery(language: Language, palette: Palette): Promise<TemplateResult> {
  const [core, labs] = await Promise.all([
    loadCore(),
    Promise.all(LABS.map(async (name) => ({ name, lab: await loadLab(name) }))),
  ]);
  await loadMessages(language);
  const say = galleryMessages[language];
  const titleOf = (name: LabName) => say.numbered(LABS.indexOf(name) + 1, say.chapters[name].title);
  // Buttons, since a link's fragment is the playground's address and cannot reach into its shadow tree.
  const goTo = (name: LabName) => (event: Event) =>
    (event.target as Element).closest("#examples")?.querySelector<HTMLElement>(`#${name}`)?.focus();
  const toTop = (event: Event) => (event.target as Element).scrollIntoView();
  return html`<p class="quiet">${say.about}</p>
    <div class="chapters" role="group" aria-label=${say.contents}>
      ${LABS.map((name) => html`<button @click=${goTo(name)}>${titleOf(name)}</button>`)}
    </div>
    ${labs.map(
      ({ name, lab }) => html`<h3 id=${name} tabindex="-1" @focus=${toTop}>${titleOf(name)}</h3>
        <p class="quiet">${say.chapters[name].about}</p>
        <ol class="gallery">${lab.examples(language).map((example, i) => renderExample(lab, example, `${name}-${i}`, { core, language, palette }))}</ol>`,
    )}`;
}
