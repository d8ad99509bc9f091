// <raster-lab>: one lab, for any page.
import { html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import type { Palette } from "../figure/palette.ts";
import type { Run } from "../labs/lab.ts";
import { hasMessages, type Language, loadMessages } from "../locales/catalogue.ts";
import { type ShellMessages, shellMessages } from "../locales/shell.ts";
import type { Part } from "../scene/fields.ts";
import { decodeText, sceneFromJson } from "../scene/json.ts";
import type { Scene } from "../scene/scene.ts";
import { download } from "./download.ts";
import { FigureElement } from "./figure-element.ts";
import type { Host } from "./host.ts";
import { handleKey } from "./keys.ts";
import { languageOf } from "./language.ts";
import { focusableIfScrolling } from "./scroll-focus.ts";
import { Session, type Update } from "./session.ts";
import cardStyles from "./styles/cards.css?inline";
import controlStyles from "./styles/controls.css?inline";
import figureStyles from "./styles/figure.css?inline";
import layoutStyles from "./styles/layouts.css?inline";
import presentationStyles from "./styles/presentation.css?inline";
import workbenchStyles from "./styles/workbench.css?inline";
import { paletteFor, systemDark, themeStyles } from "./theme.ts";
import { Workbench } from "./workbench.ts";

const EVENTS: Partial<Record<Update, string>> = { opened: "open", edited: "change", moved: "viewchange" };

let defaultSite = "";

/** Defines the element. `site` is an address in the folder that holds index.html, for the links that Share makes. */
export function defineRasterLab(site: string): void {
  if (customElements.get("raster-lab")) return;
  defaultSite = site;
  customElements.define("raster-lab-figure", FigureElement);
  customElements.define("raster-lab", RasterLab);
}

export class RasterLab extends LitElement implements Host {
  static override styles = [
    themeStyles,
    ...[controlStyles, workbenchStyles, layoutStyles, cardStyles, figureStyles, presentationStyles].map(unsafeCSS),
  ];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit finalizes the class on which this getter is called.
    return [...super.observedAttributes, "scene", "src", "lang", "theme", "site"];
  }

  readonly session = new Session((update) => this.onUpdate(update));
  snapping = true;
  /** For the playground's own pages, which have the window to themselves and may bring their own Share button. */
  standalone = false;
  shareButton = true;
  framed = false;
  packed = false;

  private measuring = 0;
  private readonly workbench = new Workbench(this);
  private readonly redraw = () => this.requestUpdate();
  private downloading: object | undefined;
  private waiting: (() => void)[] = [];
  private translating: Language | undefined;

  /** The current Scene. One that is refused shows its reason, and the last good one stays. */
  get scene(): Scene | undefined {
    return this.session.scene;
  }

  set scene(scene: Scene | string | undefined) {
    this.open(() => (typeof scene === "string" ? sceneFromJson(scene, "scene") : scene));
  }

  /** The URL of a Scene file. */
  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(address: string) {
    this.setAttribute("src", address);
  }

  /** What `clip` or `render` returned for the current Scene. */
  get result(): Run["result"] | undefined {
    return this.session.run?.result;
  }

  /** Kept once the Scene that was last given has been dealt with, and there is a result. */
  get ready(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.settle();
    });
  }

  get busy(): boolean {
    return this.session.isOpening || this.downloading !== undefined;
  }

  get say(): ShellMessages {
    return shellMessages[this.session.language];
  }

  get palette(): Palette {
    return paletteFor(this.getAttribute("theme"));
  }

  get panelParts(): Part[] {
    return this.workbench.panelParts;
  }

  addressOf(file: string): string {
    if (this.packed) return location.href.replace(/#.*/, "");
    return new URL(file, new URL(this.getAttribute("site") ?? defaultSite, document.baseURI)).href;
  }

  offers(part: Part): boolean {
    return !this.scene?.hide?.includes(part);
  }

  /** Opens the Scene that `read` returns, or shows why it throws. */
  open(read: () => unknown): void {
    this.downloading = undefined;
    void this.session.open(read);
  }

  /** Opens the Scene that `load` gives, if any, unless another has been given by then. */
  async openWhenLoaded(load: () => Promise<Scene | undefined>): Promise<void> {
    const request = load();
    this.downloading = request;
    this.session.dismiss();
    const [outcome] = await Promise.allSettled([request]);
    if (this.downloading !== request) return;
    this.downloading = undefined;
    if (outcome.status === "rejected") this.session.fail(outcome.reason, () => this.openWhenLoaded(load));
    else if (outcome.value) this.open(() => outcome.value);
    else this.onUpdate("display");
  }

  /** Shows or hides the Share panel. */
  share(): void {
    this.workbench.toggle("share");
  }

  /** Enters presentation mode. Browsers grant the full screen only during a click or a key press. */
  present(): void {
    this.workbench.presentation.set(true);
  }

  showDrawer(id?: string): void {
    if (this.workbench.drawer !== id) this.workbench.toggle(id);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    systemDark.addEventListener("change", this.redraw);
    void this.speak(languageOf(this));
    for (const name of ["src", "scene"] as const) {
      // A page may have set these before the element was defined, which hides the accessors.
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    systemDark.removeEventListener("change", this.redraw);
    this.workbench.stepper.pause();
    this.workbench.presentation.set(false);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === "scene" && value !== null) this.open(() => sceneFromJson(value, "scene"));
    if (name === "src" && value)
      void this.openWhenLoaded(async () => sceneFromJson(decodeText(await download(value, "src")), "src"));
    if (name === "lang") void this.speak(languageOf(this));
    this.requestUpdate();
  }

  /** An open lab keeps its language until the new one has arrived. */
  private async speak(language: Language): Promise<void> {
    this.translating = language;
    if (!this.session.run) this.session.speak(language);
    while (!hasMessages(language)) await loadMessages(language);
    if (this.translating !== language) return;
    this.translating = undefined;
    this.session.speak(language);
    this.requestUpdate();
    this.settle();
    this.dispatchEvent(new Event("languagechange"));
  }

  private onUpdate(update: Update): void {
    if (update !== "display" && this.scene) this.workbench.greet(this.scene, update === "opened");
    if (update === "opened" || update === "edited") this.workbench.stepper.follow(update);
    // A refusal may be worded by a catalogue that came with its lab.
    if (!this.translating && !hasMessages(this.session.language)) void this.speak(this.session.language);
    this.requestUpdate();
    this.settle();
    const type = EVENTS[update];
    if (type)
      this.dispatchEvent(new CustomEvent(type, { detail: { scene: this.scene }, bubbles: true, composed: true }));
  }

  private settle(): void {
    if (!this.session.run || this.busy || this.translating) return;
    for (const resolve of this.waiting.splice(0))
      void (this.isConnected ? this.updateComplete.then(resolve, resolve) : resolve());
  }

  protected override render(): TemplateResult {
    const { workbench, session } = this;
    return html`<div class="frame ${workbench.presentation.active ? "presenting" : ""}">
      <div class="lab" tabindex="-1" lang=${session.language} @keydown=${(event: KeyboardEvent) => handleKey(event, this, workbench)}>${workbench.render()}</div>
    </div>`;
  }

  protected override updated(): void {
    this.workbench.placeFocus();
    cancelAnimationFrame(this.measuring);
    this.measuring = requestAnimationFrame(() => this.followLayout());
  }

  /** It measures, so it waits for the figures to be updated too: the page is then laid out only once. */
  private followLayout(): void {
    this.renderRoot.querySelectorAll(".formula").forEach(focusableIfScrolling);
    for (const row of this.renderRoot.querySelectorAll<HTMLElement>("tr[aria-current]")) {
      // Not scrollIntoView, which would scroll the host page too.
      const table = row.closest(".table");
      if (table) table.scrollTop = row.offsetTop + row.offsetHeight - table.clientHeight;
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "raster-lab": RasterLab;
  }
}
