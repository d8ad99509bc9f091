// Presentation mode: the whole screen, large type, and the keys that a clicker sends.
import { html, nothing } from "lit";
import { fragmentOf } from "../export/fragment.ts";
import type { Host } from "./host.ts";
import { icon, iconButton } from "./icons.ts";
import type { Stepper } from "./stepper.ts";

const PAGE_KEYS: Readonly<Record<string, number>> = { PageDown: 1, PageUp: -1 };
/** These mean something else in a field. */
const OTHER_KEYS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  End: Infinity,
  Home: -Infinity,
};
const BLANK_KEYS = ["b", "B", "."];

export class Presentation {
  active = false;
  blank = false;

  constructor(
    private readonly host: Host,
    private readonly stepper: Stepper,
    private readonly starting: () => void,
  ) {
    host.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.set(false);
    });
  }

  /** Where full screen is refused, the lab still covers the window. */
  set(active: boolean): void {
    const { host } = this;
    if (active === this.active) return;
    this.active = active;
    this.blank = false;
    if (active) {
      this.starting();
      addEventListener("keydown", this.pressOutside, true);
      host.shadowRoot
        ?.querySelector(".frame")
        ?.requestFullscreen?.()
        .catch(() => {});
      host.shadowRoot?.querySelector<HTMLElement>(".lab")?.focus();
    } else {
      removeEventListener("keydown", this.pressOutside, true);
      if (host.shadowRoot?.fullscreenElement) void document.exitFullscreen();
    }
    host.requestUpdate();
  }

  /** A button that disappears takes the focus with it, and the clicker must go on working. */
  private readonly pressOutside = (event: KeyboardEvent): void => {
    if (event.target !== document.body || !this.press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };

  private setBlank(blank: boolean): void {
    this.blank = blank;
    this.host.requestUpdate();
  }

  /** Says whether the key was the presentation's. */
  press({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (!this.active || ctrlKey || metaKey || altKey) return false;
    const inField = (target as Element).matches("input, select, textarea");
    const space = key === " " && !(target as Element).matches("button, summary") ? 1 : undefined;
    const move = PAGE_KEYS[key] ?? (inField ? undefined : (OTHER_KEYS[key] ?? space));
    if (this.blank) this.setBlank(false);
    else if (move) this.stepper.goTo(this.host.session.step + move);
    else if (BLANK_KEYS.includes(key) && !inField) this.setBlank(true);
    else if (key === "Escape") this.set(false);
    // A clicker's start button sends F5, which would reload the page.
    else return key === "F5";
    return true;
  }

  renderButton(): unknown {
    const { host } = this;
    const { say, session } = host;
    if (this.active) return iconButton("shrink", say.stopPresenting, () => this.set(false));
    if (!host.offers("present")) return nothing;
    if (document.fullscreenEnabled || parent === window) return iconButton("expand", say.present, () => this.set(true));

    // A frame without the permission cannot grow. The link is made only when it is followed.
    const aim = ({ currentTarget }: Event) => {
      if (session.scene) (currentTarget as HTMLAnchorElement).hash = fragmentOf(session.scene, session.language);
    };
    return html`<a class="button square" href=${host.addressOf("embed.html")} target="_blank" rel="noopener"
      aria-label=${say.newTab} title=${say.newTab} @pointerdown=${aim} @click=${aim}>${icon("outward")}</a>`;
  }

  renderBlank(): unknown {
    return this.blank ? html`<div class="blank" @click=${() => this.setBlank(false)}></div>` : nothing;
  }
}
