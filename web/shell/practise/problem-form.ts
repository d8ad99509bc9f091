// Choosing a problem by its kind and seed, and saving a set of them.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { onDemand } from "../../engine/on-demand.ts";
import { loadedLab } from "../../labs/registry.ts";
import { practiceMessages } from "../../locales/practice.ts";
import { casesOf, MAX_VARIANTS, makeProblem } from "../../practice/problem.ts";
import type { VariantOptions } from "../../practice/variants.ts";
import { MAX_SEED } from "../../scene/fields.ts";
import type { Scene } from "../../scene/scene.ts";
import { fieldOf } from "../controls.ts";
import { FileButtons } from "../file-buttons.ts";
import type { Host } from "../host.ts";
import { fileNameOf } from "../save-file.ts";

const worksheets = () => onDemand(() => import("../../practice/worksheet.ts"));
const gift = () => onDemand(() => import("../../practice/gift.ts"));

/** Short enough to read out in a lecture. */
const randomSeed = (): number => 1 + Math.floor(Math.random() * 99_999);
const wholeNumber = (typed: string): number => (typed.trim() ? Number(typed) : Number.NaN);

export class ProblemForm {
  private kind = "any";
  /** As typed. */
  private seed = "1";
  private count = "10";
  /** The Scene's own seed and case, when the fields last took them over. */
  private taken: string | undefined;
  private readonly buttons: FileButtons;

  constructor(private readonly host: Host) {
    this.buttons = new FileButtons(host);
  }

  private make(seed: number): void {
    const { session } = this.host;
    const { scene } = session;
    const core = scene && loadedLab(scene.lab)?.core;
    if (!scene || !core) return;
    if (session.edit(() => ({ ...makeProblem(scene, core, this.kind, seed), step: 1 }))) session.look();
  }

  private get options(): VariantOptions {
    const { language } = this.host.session;
    return { case: this.kind, seed: wholeNumber(this.seed), count: wholeNumber(this.count), language };
  }

  private renderSheets(scene: Scene): unknown {
    const { host } = this;
    const say = practiceMessages[host.session.language].panel;
    const formats = this.buttons.renderRow(() => `${fileNameOf(scene)}-${this.options.seed}`, {
      LaTeX: async () => (await worksheets()).worksheetLatex(scene, this.options),
      Markdown: async () => (await worksheets()).worksheetMarkdown(scene, this.options),
      GIFT: async () => (await gift()).giftQuestions(scene, this.options),
    });
    const setOpening = (event: Event) => {
      const { practice: _, step: _step, view: _view, ...rest } = scene;
      host.session.edit(() => (fieldOf(event).checked ? { ...rest, practice: {} } : rest));
    };
    const setCount = (event: Event) => {
      this.count = fieldOf(event).value;
    };
    return html`<p class="strong">${say.sheets}</p>
      <label class="check"><input type="checkbox" .checked=${live(scene.practice !== undefined)} @change=${setOpening}>${say.opensHere}</label>
      <label class="field"><span>${say.variants}</span>
        <input type="number" min="1" max=${MAX_VARIANTS} .value=${this.count} @input=${setCount}></label>
      ${formats} ${this.buttons.renderStatus(say.aboutSheets)}
      <p class="quiet">${say.notAnExam}</p>`;
  }

  render(): unknown {
    const { scene, language } = this.host.session;
    const core = scene && loadedLab(scene.lab)?.core;
    if (!scene || !core) return nothing;
    const { panel: say, cases: names } = practiceMessages[language];
    const own = JSON.stringify(scene.practice);
    if (own !== this.taken) {
      this.taken = own;
      this.seed = String(scene.practice?.seed ?? this.seed);
      this.kind = scene.practice?.case ?? this.kind;
    }
    const cases = casesOf(scene, core);
    this.kind = cases.find((name) => name === this.kind) ?? "any";

    const open = () => this.make(wholeNumber(this.seed));
    const setKind = (event: Event) => {
      this.kind = fieldOf(event).value;
      open();
    };
    const setSeed = (event: Event) => {
      this.seed = fieldOf(event).value;
    };
    const kinds = html`<label class="field"><span>${say.kind}</span><select aria-label=${say.kind} @change=${setKind}>${cases.map(
      (name) => html`<option value=${name} .selected=${live(name === this.kind)}>${names[name]}</option>`,
    )}</select></label>`;
    // Folded away, because the name of a case can be the answer.
    return html`<button class="new-problem" @click=${() => this.make(randomSeed())}>${say.newProblem}</button>
      <details><summary>${say.problems}</summary><div class="column">
        ${cases.length > 1 ? kinds : nothing}
        <label class="field"><span>${say.seed}</span><input type="number" min="0" max=${MAX_SEED} .value=${live(this.seed)}
          @input=${setSeed} @keydown=${({ key }: KeyboardEvent) => key === "Enter" && open()}></label>
        <button @click=${open}>${say.open}</button>
        ${this.host.offers("export") ? this.renderSheets(scene) : nothing}
      </div></details>`;
  }
}
