// Keeping the address bar and a lab in step.

import { fragmentOf } from "../export/fragment.ts";
import { type Language, languageAmong } from "../locales/catalogue.ts";
import { fromLink, holdsScene } from "../scene/link.ts";
import type { RasterLab } from "../shell/raster-lab.ts";

/** Browsers refuse more than about ten changes of the address a second. */
const INTERVAL = 120;
/** An address longer than this takes more than a frame to write, so it follows steps only once they pause. */
const LONG_ADDRESS = 20_000;
const PAUSE = 2000;

export const parametersOf = (fragment: string) => new URLSearchParams(fragment.replace(/^#/, ""));

/** The language of "&lang=it". */
export const languageIn = (fragment: string): Language | undefined =>
  languageAmong([parametersOf(fragment).getAll("lang").at(-1)]);

/** Opens the address's Scene in the lab, and says whether it has one. */
export function openAddress(lab: RasterLab, fragment = location.hash): boolean {
  if (holdsScene(fragment)) lab.open(() => fromLink(fragment));
  return holdsScene(fragment);
}

/** Replaces the address after every edit and step, so that the history gets no new entries. Returns a way to ask for that. */
export function followInAddress(lab: RasterLab): () => void {
  let resting = false;
  let stale = false;
  let dragging = false;
  let pausing: ReturnType<typeof setTimeout> | undefined;
  const stopWaiting = () => {
    clearTimeout(pausing);
    pausing = undefined;
  };
  const write = () => {
    stopWaiting();
    stale = resting || dragging;
    if (stale || !lab.scene) return;
    try {
      history.replaceState(history.state, "", fragmentOf(lab.scene, lab.lang));
    } catch {
      // A sandboxed frame may not change its address. Share still gives the link.
    }
    resting = true;
    setTimeout(() => {
      resting = false;
      if (stale) write();
    }, INTERVAL);
  };
  // A new address costs the browser a good part of a frame, so it waits for the end of a drag.
  lab.addEventListener("gotpointercapture", () => {
    dragging = true;
  });
  lab.ownerDocument.addEventListener("lostpointercapture", () => {
    dragging = false;
    if (stale) write();
  });
  lab.addEventListener("change", write);
  lab.addEventListener("viewchange", () => {
    if (location.hash.length <= LONG_ADDRESS) return write();
    stopWaiting();
    pausing = setTimeout(write, PAUSE);
  });
  // The reader may be on the way to copy the address.
  addEventListener("blur", () => pausing && write());
  addEventListener("hashchange", () => {
    stopWaiting();
    stale = false;
  });
  return write;
}
