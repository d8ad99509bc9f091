// What surrounds the lab on index.html: the tabs, the theme switch and the start page.
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { live } from "lit/directives/live.js";
import { until } from "lit/directives/until.js";
import { type Interruption, onDemand } from "../engine/on-demand.ts";
import { DARK, type Palette } from "../figure/palette.ts";
import { LABS } from "../labs/registry.ts";
import { LANGUAGE_NAMES, LANGUAGES, type Language, languageAmong } from "../locales/catalogue.ts";
import { faultMessages } from "../locales/faults.ts";
import type { LabName } from "../scene/scene.ts";
import { icon, iconButton } from "../shell/icons.ts";
import type { RasterLab } from "../shell/raster-lab.ts";
import controlStyles from "../shell/styles/controls.css?inline";
import { systemDark, themeStyles } from "../shell/theme.ts";
import { renderExampleBar } from "./example-bar.ts";
import pageStyles from "./page-frame.css?inline";

type Mode = "start" | "gallery" | "lab";

const THEME_KEY = "rasterlab-theme";
const LANGUAGE_KEY = "rasterlab-language";

/** Storage throws where it is switched off. A choice then lasts for this visit only. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

export class PageFrame extends LitElement {
  static override styles = [themeStyles, unsafeCSS(controlStyles), unsafeCSS(pageStyles)];

  private mode: Mode = "lab";
  private centredTab: HTMLElement | null = null;
  private gallery: { palette: Palette; language: Language; content: Promise<TemplateResult> } | undefined;

  constructor(private readonly lab: RasterLab) {
    super();
    this.append(lab);
    withStorage((storage) => {
      this.applyTheme(storage.getItem(THEME_KEY) ?? "system");
      const language = languageAmong([storage.getItem(LANGUAGE_KEY)]);
      if (language) lab.lang = language;
    });
    systemDark.addEventListener("change", () => this.requestUpdate());
  }

  show(mode: Mode): void {
    this.mode = mode;
    this.lab.standalone = mode === "lab";
    this.requestUpdate();
    void this.scrollToPlace();
  }

  /** To the top, to the gallery, or after Back to the example that was opened. */
  private async scrollToPlace(): Promise<void> {
    await this.updateComplete;
    if (this.mode === "gallery") this.scrollToGallery();
    else scrollTo(0, 0);
    const example: string | undefined = history.state?.example;
    if (!example) return;
    await this.gallery?.content;
    requestAnimationFrame(() => {
      const card = this.shadowRoot?.getElementById(example);
      card?.scrollIntoView({ block: "center" });
      card?.focus({ preventScroll: true });
    });
  }

  private scrollToGallery(): void {
    this.renderRoot.querySelector("#examples")?.scrollIntoView();
  }

  private applyTheme(theme: string): void {
    for (const element of [document.documentElement, this, this.lab]) element.setAttribute("theme", theme);
    this.requestUpdate();
  }

  private switchTheme(): void {
    const theme = this.lab.palette === DARK ? "light" : "dark";
    this.applyTheme(theme);
    withStorage((storage) => storage.setItem(THEME_KEY, theme));
  }

  private renderLanguages(): TemplateResult {
    const { lab } = this;
    const current = lab.session.language;
    const choose = (event: Event) => {
      lab.lang = (event.target as HTMLSelectElement).value;
      withStorage((storage) => storage.setItem(LANGUAGE_KEY, lab.lang));
    };
    return html`<span class="button square chooser" title=${lab.say.page.language}>${icon("globe")}
      <select aria-label=${lab.say.page.language} @change=${choose}>
        ${LANGUAGES.map((tag) => html`<option value=${tag} lang=${tag} .selected=${tag === current}>${LANGUAGE_NAMES[tag]}</option>`)}
      </select></span>`;
  }

  /** Tabs, and the list that takes their place on a phone. */
  private renderLabs(current: LabName | undefined): TemplateResult {
    const { say } = this.lab;
    const choose = (event: Event) => {
      location.hash = `lab=${(event.target as HTMLSelectElement).value}`;
    };
    return html`<nav aria-label=${say.page.labs}>
        ${LABS.map((name) => html`<a href="#lab=${name}" aria-current=${name === current ? "page" : nothing}>${say.labs[name]}</a>`)}
      </nav>
      <span class="labs title-choice chooser"><span aria-hidden="true">${current ? say.labs[current] : say.page.labs}</span>
        <select aria-label=${say.page.labs} @change=${choose}>
          ${current ? nothing : html`<option hidden selected></option>`}
          ${LABS.map((name) => html`<option value=${name} .selected=${live(name === current)}>${say.labs[name]}</option>`)}
        </select></span>`;
  }

  protected override render(): TemplateResult {
    const { say, scene, palette } = this.lab;
    const onStart = this.mode !== "lab";
    const current = onStart ? undefined : scene?.lab;
    document.title = current ? say.page.title(scene?.title || say.labs[current]) : "Rasterlab";
    return html`<div class="page ${onStart ? "start" : "working"}">
      <header>
        <a class="brand" href="#" aria-label="Rasterlab"><svg viewBox="0 0 3 3" aria-hidden="true"><path d="M0 0h1v1h1v1h1v1H0z"></path></svg><span>Rasterlab</span></a>
        ${this.renderLabs(current)}
        <div class="actions">
          ${this.renderLanguages()}
          ${palette === DARK ? iconButton("sun", say.page.useLight, () => this.switchTheme()) : iconButton("moon", say.page.useDark, () => this.switchTheme())}
          <a class="button examples" href="#examples" aria-label=${say.page.examples} @click=${this.scrollToGallery}>${icon("gallery")}<span>${say.page.examples}</span></a>
          <button class="primary" @click=${() => this.lab.share()}>${say.share}</button>
        </div>
      </header>
      <main>
        ${onStart ? html`<div class="intro"><h1>${say.page.headline}</h1><p>${say.page.lead}</p></div>` : html`<h1 class="unseen">${document.title}</h1>`}
        ${onStart ? nothing : renderExampleBar(this.lab)}
        <slot></slot>
        ${onStart ? html`<section id="examples"><h2>${say.page.examples}</h2>${until(this.renderGallery())}</section>` : nothing}
      </main>
      ${onStart ? html`<footer>${say.page.privacy} <a href="licences.txt">${say.page.licences}</a></footer>` : nothing}
    </div>`;
  }

  /** Only the start page needs the gallery, and with it every lab. */
  private renderGallery(): Promise<TemplateResult> {
    const { palette, session } = this.lab;
    const { language } = session;
    if (this.gallery?.palette !== palette || this.gallery.language !== language) {
      const load = async () => (await import("./gallery.ts")).renderGallery(language, palette);
      const content = onDemand(load).catch((error: Interruption) => {
        const again = () => {
          this.gallery = undefined;
          this.requestUpdate();
        };
        return html`<p>${error.describe(language)}</p><button @click=${again}>${faultMessages[language].tryAgain}</button>`;
      });
      this.gallery = { palette, language, content };
    }
    return this.gallery.content;
  }

  protected override updated(): void {
    const tab = this.renderRoot.querySelector<HTMLElement>("nav [aria-current]");
    if (tab === this.centredTab) return; // Measuring would lay the page out again at every move of a drag.
    this.centredTab = tab;
    tab?.parentElement?.scrollTo({ left: tab.offsetLeft - tab.parentElement.clientWidth / 2 + tab.offsetWidth / 2 });
  }
}
