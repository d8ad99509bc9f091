// Over a lab that was opened on an example: what the example shows, and the way to its neighbours in the course.
import { html, nothing } from "lit";
import { LABS, loadedLab, loadLab } from "../labs/registry.ts";
import { toLink } from "../scene/link.ts";
import { sameValue } from "../scene/same-value.ts";
import type { LabName } from "../scene/scene.ts";
import { iconButton } from "../shell/icons.ts";
import type { RasterLab } from "../shell/raster-lab.ts";

interface Place {
  readonly chapter: LabName;
  readonly index: number;
}

const examplesOf = ({ session }: RasterLab, name: LabName) => loadedLab(name)?.lab.examples(session.language) ?? [];

/** The place is kept in the history, so that it outlasts edits, Back and a reload, and stays out of shared links. */
const currentPlace = (): Place | undefined => history.state?.place;

/** After an address has been opened. */
export function noteExample(lab: RasterLab): void {
  const { scene } = lab;
  if (!scene) return;
  const index = examplesOf(lab, scene.lab).findIndex((example) => sameValue(example.scene, scene));
  if (index >= 0) history.replaceState({ place: { chapter: scene.lab, index } satisfies Place }, "");
}

/** Past either end of a chapter it goes on to the next lab, and past those of the course to the gallery. */
async function go(lab: RasterLab, { chapter, index }: Place, by: 1 | -1): Promise<void> {
  try {
    let example = examplesOf(lab, chapter)[index + by];
    const neighbour = LABS[LABS.indexOf(chapter) + by];
    if (!example && neighbour) example = (await loadLab(neighbour)).examples(lab.session.language).at(by > 0 ? 0 : -1);
    location.hash = example ? toLink(example.scene) : "examples";
  } catch (error) {
    lab.session.fail(error, () => go(lab, { chapter, index }, by));
  }
}

export function renderExampleBar(lab: RasterLab): unknown {
  const place = currentPlace();
  // An opened file of another lab, or a generated problem, is no longer the example.
  if (!place || place.chapter !== lab.scene?.lab || lab.scene.practice) return nothing;
  const example = examplesOf(lab, place.chapter)[place.index];
  if (!example) return nothing;
  const say = lab.say.page;
  return html`<section class="example" aria-label=${say.example}>
    <p aria-live="polite"><strong>${example.title}</strong> <span class="quiet">${example.summary}</span></p>
    ${iconButton("left", say.previousExample, () => go(lab, place, -1))}
    ${iconButton("right", say.nextExample, () => go(lab, place, 1))}
  </section>`;
}
