// Telling the page around a frame how tall the lab would like to be, in the words that Canvas and H5P listen for.
import type { RasterLab } from "../shell/raster-lab.ts";

/** Below this the style sheets put the cards in a scrolling column, and a measurement cannot see past that. */
const LOW_FRAME = 480;

/** Measured with the frame's height out of the way, so that a host which follows it does not change it. */
function naturalHeight(lab: RasterLab): number {
  const scrolled = [...lab.renderRoot.querySelectorAll(".lab, .cards")].map((box) => [box, box.scrollTop] as const);
  lab.style.height = "auto";
  const { height } = lab.getBoundingClientRect();
  const cramped = scrolled.some(([box]) => box.scrollHeight > box.clientHeight + 1);
  lab.style.height = "";
  for (const [box, top] of scrolled) box.scrollTop = top;
  return Math.max(Math.ceil(height), cramped ? LOW_FRAME : 0);
}

export function postHeight(lab: RasterLab): void {
  let posted = { width: 0, height: 0 };
  let due = false;
  const post = () => {
    due = false;
    if (!lab.session.run || innerWidth === 0 || document.fullscreenElement) return;
    const height = naturalHeight(lab);
    // At one width it only grows, so that the page below keeps still from step to step.
    if (innerWidth === posted.width && height <= posted.height) return;
    posted = { width: innerWidth, height };
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
    parent.postMessage({ context: "h5p", action: "resize", scrollHeight: height }, "*");
  };
  const soon = () => {
    if (!due) setTimeout(post, 100);
    due = true;
  };
  addEventListener("resize", soon);
  lab.addEventListener("open", () => {
    posted = { width: 0, height: 0 };
    soon();
  });
  new MutationObserver(soon).observe(lab.renderRoot, { childList: true, characterData: true, subtree: true });
  lab.renderRoot.addEventListener("toggle", soon, true);
}
