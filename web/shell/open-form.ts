// The Open panel: a text or a file, how to read it, and what came of that.
import { html, nothing, type TemplateResult } from "lit";
import { timeToPaint } from "../engine/time-to-paint.ts";
import { type Input, type ReadOptions, readInput } from "../input/read.ts";
import { DECIMAL_MARKS, LIST_MEANINGS } from "../input/reading.ts";
import { loadMessages } from "../locales/catalogue.ts";
import { openMessages } from "../locales/open.ts";
import { SceneError } from "../scene/error.ts";
import { checkSize } from "../scene/text-limits.ts";
import { fieldOf } from "./controls.ts";
import type { Host } from "./host.ts";
import type { Incoming } from "./incoming.ts";

const CHOICES = {
  window: ["automatic", "corners", "size", "fit", "last"],
  as: ["automatic", ...LIST_MEANINGS],
  decimal: ["automatic", ...DECIMAL_MARKS],
} as const;
type Choices = { -readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

const FILE_TYPES = ".csv,.tsv,.txt,.dat,.json,.geojson,.wkt,.svg,.obj";
/** A longer paste would make the field slow, so it is kept as a file is. */
const LONGEST_SHOWN = 200_000;
/** Any step past the end means the last. */
const LAST_STEP = 999_999;

export class OpenForm {
  private text = "";
  private windowText = "";
  /** Read in place of the text, until that is edited. */
  private file: File | undefined;
  private readonly chosen: Choices = { window: "automatic", as: "automatic", decimal: "automatic" };
  private outcome: { readonly input: Input; readonly name?: string | undefined } | SceneError | undefined;
  private attempt = 0;
  /** The name of a large file while it is being read. */
  private busyWith: string | undefined;

  constructor(private readonly host: Host) {}

  private get say() {
    return openMessages[this.host.session.language];
  }

  take(input: Incoming): Promise<void> | undefined {
    this.host.showDrawer("open");
    if (typeof input === "string") {
      this.file = input.length > LONGEST_SHOWN ? new File([input], this.say.text) : undefined;
      if (!this.file) this.text = input;
      return this.read();
    }
    // A model often comes with its materials.
    const files = input.length > 1 ? input.filter(({ name }) => !/\.mtl$/i.test(name)) : input;
    if (files.length === 1) {
      [this.file] = files;
      return this.read();
    }
    this.refuse(new SceneError(input[0]?.name ?? "", (language) => openMessages[language].oneFile(input.length)));
    return undefined;
  }

  private options(): ReadOptions {
    const { window, as, decimal } = this.chosen;
    return {
      name: this.file?.name ?? this.say.text,
      window: window === "corners" ? this.windowText : window === "fit" || window === "last" ? window : undefined,
      rect: window === "size" ? this.windowText : undefined,
      as: as === "automatic" ? undefined : as,
      decimal: decimal === "automatic" ? undefined : decimal,
    };
  }

  private async source(): Promise<string | Uint8Array> {
    const { file } = this;
    if (!file) return this.text;
    checkSize(file.size, file.name);
    if (file.size > LONGEST_SHOWN) {
      this.busyWith = file.name;
      this.host.requestUpdate();
      await timeToPaint();
    }
    try {
      return new Uint8Array(await file.arrayBuffer());
    } catch {
      throw new SceneError(file.name, (language) => openMessages[language].unreadable);
    }
  }

  private async read(): Promise<void> {
    const { session } = this.host;
    const attempt = ++this.attempt;
    try {
      await loadMessages(session.language);
      const input = await readInput(await this.source(), this.options(), session.scene);
      if (attempt !== this.attempt) return;
      this.outcome = { input, name: this.file?.name };
      this.show(input);
    } catch (error) {
      if (attempt === this.attempt) this.refuse(error);
    }
    this.busyWith = undefined;
    this.host.requestUpdate();
  }

  /** An exercise that was typed starts at its first step, and shapes from elsewhere show their result. */
  private show({ scene, format }: Input): void {
    const { session } = this.host;
    const ownStep = format === "scene" || format === "link";
    const shown = ownStep ? scene : { ...scene, step: format === "text" ? 1 : LAST_STEP };
    const fit = () => session.look(scene.view);
    if (!session.edit(() => shown)) return;
    if (session.isOpening) this.host.addEventListener("change", fit, { once: true });
    else fit();
  }

  private refuse(error: unknown): void {
    const inPanel = error instanceof SceneError && this.host.session.run !== undefined;
    this.outcome = inPanel ? error : undefined;
    if (!inPanel) this.host.session.fail(error);
    this.host.requestUpdate();
  }

  private renderChoice<Name extends keyof Choices>(name: Name, labels: Readonly<Record<Choices[Name], string>>) {
    const choose = (event: Event) => {
      this.chosen[name] = fieldOf(event).value as Choices[Name];
      this.host.requestUpdate();
      const awaitsNumbers = this.typedWindow() !== undefined && !this.windowText.trim();
      if (this.outcome && !awaitsNumbers) void this.read();
    };
    const values = CHOICES[name] as readonly string[] as readonly Choices[Name][];
    return html`<label class="field"><span>${this.say[name]}</span><select aria-label=${this.say[name]} @change=${choose}>
      ${values.map((value) => html`<option value=${value} .selected=${value === this.chosen[name]}>${labels[value]}</option>`)}
    </select></label>`;
  }

  private typedWindow(): "corners" | "size" | undefined {
    const { window } = this.chosen;
    return window === "corners" || window === "size" ? window : undefined;
  }

  private renderWindowField(): TemplateResult | typeof nothing {
    const form = this.typedWindow();
    if (!form) return nothing;
    const type = (event: Event) => {
      this.windowText = fieldOf(event).value;
    };
    return html`<label class="field"><span>${this.say.windowFields[form]}</span><input type="text" autocomplete="off"
      spellcheck="false" placeholder="0, 0, 10, 8" .value=${this.windowText} @input=${type} @change=${() => this.read()}></label>`;
  }

  private renderOutcome(): TemplateResult {
    const { outcome, say } = this;
    const { language, problem, isOpening } = this.host.session;
    if (this.busyWith) return html`<div role="status" class="column"><p>${say.reading(this.busyWith)}</p></div>`;
    if (outcome instanceof SceneError) return html`<p class="tone-bad" role="alert">${outcome.describe(language)}</p>`;
    if (!outcome || problem || isOpening) return html`<div role="status" hidden></div>`;
    const { scene, notes } = outcome.input;
    const rings = "shapes" in scene ? scene.shapes.flatMap(({ points, holes = [] }) => [points, ...holes]) : [];
    const points = rings.reduce((sum, ring) => sum + ring.length, 0);
    return html`<div role="status" class="column">
      <p class="tone-good">${outcome.name ? say.opened(outcome.name) : nothing}
        ${"shapes" in scene ? say.counts(scene.shapes.length, points) : nothing}</p>
      ${notes.map((note) => html`<p>${note(language)}</p>`)}
    </div>`;
  }

  render(): TemplateResult {
    const { say } = this;
    const type = (event: Event) => {
      this.text = fieldOf(event).value;
      this.file = undefined;
    };
    const submit = () => {
      if (this.text.trim()) this.file = undefined;
      void this.read();
    };
    const submitByKey = (event: KeyboardEvent) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
    };
    const browse = (event: Event) => (fieldOf(event).nextElementSibling as HTMLInputElement).click();
    const chooseFile = (event: Event) => {
      const files = [...(fieldOf(event).files ?? [])];
      fieldOf(event).value = ""; // So that the same file can be chosen again once it is mended.
      if (files.length > 0) void this.take(files);
    };
    return html`
      <label class="strong" for="open-text">${say.label}</label>
      <textarea id="open-text" rows="4" spellcheck="false" autocapitalize="off" placeholder=${say.placeholder}
        .value=${this.text} @input=${type} @keydown=${submitByKey}></textarea>
      <div class="row">
        <button class="primary" @click=${submit}>${say.submit}</button>
        <button @click=${browse}>${say.chooseFile}</button>
        <input type="file" hidden accept=${FILE_TYPES} @change=${chooseFile}>
      </div>
      ${this.renderOutcome()}
      ${this.outcome ? nothing : html`<p class="quiet">${say.about}</p>`}
      ${this.renderChoice("window", say.windows)}
      ${this.renderWindowField()}
      <details><summary>${say.more}</summary><div class="column">
        ${this.renderChoice("as", say.meanings)}
        ${this.renderChoice("decimal", say.marks)}
      </div></details>`;
  }
}
