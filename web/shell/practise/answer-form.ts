// The fields of one question. It is no <form>, which a sandboxed frame may not submit.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import type { Marking } from "../../practice/marking.ts";
import type { ChoiceField, Field, Question } from "../../practice/question.ts";

/** More options than this go into a list that drops down. */
const MAX_RADIOS = 4;

/** Keeps a point, or a name and its value, on one line. */
export const unbroken = (text: string): string =>
  text.replace(/\([-−\d/., ]{1,30}\)| = /g, (part) => part.replaceAll(" ", "\u00a0"));

export class AnswerForm {
  /** What is typed or chosen in each field. */
  texts: string[] = [];
  private wantsFocus = false;

  /** Put on the element that takes the focus after a `clear` that asked for it. */
  get focusTarget(): unknown {
    return ref((element) => {
      if (!(element instanceof HTMLElement) || !this.wantsFocus) return;
      this.wantsFocus = false;
      // It is not in the page until this rendering is over.
      queueMicrotask(() => (element.querySelector<HTMLElement>("input, select") ?? element).focus());
    });
  }

  clear({ focus = false } = {}): void {
    this.texts = [];
    this.wantsFocus = focus;
  }

  private keep(index: number) {
    return ({ target }: Event) => {
      this.texts[index] = (target as HTMLInputElement).value;
    };
  }

  private renderRadios({ label, options }: ChoiceField, index: number, invalid: boolean, alone: boolean): unknown {
    return html`<div class="options ${alone ? "column" : "row"}" role="radiogroup" aria-label=${label} aria-invalid=${invalid ? "true" : nothing}
        @change=${this.keep(index)}>
      ${alone ? nothing : html`<span>${label}</span>`}
      ${options.map(
        (option) => html`<label class="check"><input type="radio" name="answer-${index}" value=${option.value}
          .checked=${option.value === this.texts[index]}>${option.label}</label>`,
      )}</div>`;
  }

  private renderField(field: Field, index: number, marking: Marking | undefined, alone: boolean): unknown {
    const invalid = marking !== undefined && marking.verdict !== "right";
    if (field.kind === "choice" && field.options.length <= MAX_RADIOS)
      return this.renderRadios(field, index, invalid, alone);
    const text = this.texts[index] ?? "";
    const control =
      field.kind === "choice"
        ? html`<select aria-label=${field.label} aria-invalid=${invalid} @change=${this.keep(index)}><option value="">…</option>
            ${field.options.map(({ value, label }) => html`<option value=${value} .selected=${value === text}>${label}</option>`)}</select>`
        : html`<input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" .value=${text}
            inputmode=${field.kind === "code" ? "numeric" : "text"} aria-invalid=${invalid} @input=${this.keep(index)}>`;
    return html`<label class="field"><span>${field.label}</span>${control}</label>`;
  }

  render({ prompt, fields }: Question, title: string, markings: readonly Marking[], check: () => void): unknown {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      const inputs = [...(event.currentTarget as Element).querySelectorAll("input")];
      const empty = inputs.slice(inputs.indexOf(event.target) + 1).find(({ value }) => !value);
      if (empty) empty.focus();
      else check();
    };
    const alone = fields.length === 1;
    return keyed(
      this.texts,
      html`<fieldset @keydown=${onKey} ${this.focusTarget}>
        <legend class="prompt"><strong>${title}</strong><br>${unbroken(prompt)}</legend>
        <div class="row">${fields.map((field, i) => this.renderField(field, i, markings[i], alone))}</div>
      </fieldset>`,
    );
  }
}
