// A lab's controls, as form elements. What was typed stays in a field when the Scene is refused.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Choice, Control, Numbers } from "../labs/blocks.ts";
import { chosenLabel } from "../labs/choice-label.ts";
import { fromTyped } from "../scene/coordinate.ts";
import type { Color } from "../scene/draws.ts";
import type { Scene } from "../scene/scene.ts";
import type { Host } from "./host.ts";
import { iconButton } from "./icons.ts";

/** The field that an event came from. */
export const fieldOf = (event: Event) => event.target as HTMLInputElement;

const toHex = (color: Color): string =>
  `#${color
    .slice(0, 3)
    .map((value) =>
      Math.round(Math.min(Math.max(value, 0), 1) * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;

function fromHex(hex: string, alpha: number): Color {
  const channel = (at: number) => Number((Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3));
  return [channel(1), channel(3), channel(5), alpha];
}

/** Listeners for a field that edits as it moves. One sweep is one edit to undo. */
function sweep(host: Host, make: (text: string) => Scene) {
  return {
    input: (event: Event) => host.session.edit(() => make(fieldOf(event).value), fieldOf(event)),
    change: () => host.session.endGesture(),
  };
}

function commit(host: Host, fields: readonly HTMLInputElement[], make: () => Scene, edited: HTMLInputElement): void {
  if (!host.session.edit(make)) edited.ariaInvalid = "true";
  else for (const field of fields) field.ariaInvalid = null;
}

function renderSelect(control: Choice, host: Host): TemplateResult {
  const choose = (event: Event) => host.session.edit(() => control.set(fieldOf(event).value));
  return html`<select aria-label=${control.label} @change=${choose}>
    ${control.options.map(({ value, label }) => html`<option value=${value} .selected=${live(value === control.value)}>${label}</option>`)}
  </select>`;
}

/** A choice that reads as a title: the real select lies unseen over its current label. */
export function renderTitleChoice(control: Choice, host: Host): TemplateResult {
  return html`<span class="title-choice chooser"><span aria-hidden="true">${chosenLabel(control)}</span>${renderSelect(control, host)}</span>`;
}

function renderNumbers(control: Numbers, host: Host): TemplateResult {
  const change = (event: Event) => {
    const fields = [...(event.currentTarget as HTMLElement).querySelectorAll("input")];
    commit(host, fields, () => control.set(fields.map((field) => fromTyped(field.value))), fieldOf(event));
  };
  const { remove } = control;
  return html`<div class="numbers" role="group" aria-label=${control.label} @change=${change}>
    <span>${control.label}</span>
    ${control.names.map(
      (name, i) => html`<label><i aria-hidden="true">${name}</i><input type="text" autocomplete="off" spellcheck="false"
        aria-label="${control.label} ${name}" .value=${String(control.value[i] ?? "")}></label>`,
    )}
    ${remove ? iconButton("close", remove.label, () => host.session.edit(remove.press)) : nothing}
  </div>`;
}

export function renderControl(control: Control, host: Host): TemplateResult {
  const { session } = host;
  const labelled = (field: TemplateResult) => html`<label class="field"><span>${control.label}</span>${field}</label>`;
  switch (control.kind) {
    case "button":
      return html`<button @click=${() => session.edit(control.press)}>${control.label}</button>`;
    case "toggle":
      return html`<button aria-pressed=${control.value} @click=${() => session.edit(() => control.set(!control.value))}>${control.label}</button>`;
    case "choice":
      return labelled(renderSelect(control, host));
    case "numbers":
      return renderNumbers(control, host);
    case "typed": {
      const change = (event: Event) =>
        commit(host, [fieldOf(event)], () => control.set(fieldOf(event).value), fieldOf(event));
      return labelled(
        html`<input type="text" autocomplete="off" spellcheck="false" .value=${control.value} @change=${change}>`,
      );
    }
    case "color": {
      const { input, change } = sweep(host, (hex) => control.set(fromHex(hex, control.value[3])));
      return html`<input type="color" aria-label=${control.label} title=${control.label} .value=${live(toHex(control.value))} @input=${input} @change=${change}>`;
    }
    case "slider": {
      const { input, change } = sweep(host, (text) => control.set(Number(text)));
      return labelled(html`<input type="range" aria-label=${control.label} min=${control.min} max=${control.max} step=${control.step}
        .value=${live(String(control.value))} @input=${input} @change=${change}><span class="reading">${control.value}</span>`);
    }
  }
}
