// What an author sets for students. Each field edits the Scene, so the lab beside it is the preview.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LANGUAGE_NAMES, LANGUAGES, type Language, languageAmong } from "../../locales/catalogue.ts";
import { shareMessages } from "../../locales/share.ts";
import { LONGEST_NOTE, LONGEST_TITLE, PARTS, type Part } from "../../scene/fields.ts";
import type { Scene } from "../../scene/scene.ts";
import { fieldOf } from "../controls.ts";
import type { Host } from "../host.ts";
import { partsIn } from "../student-view.ts";

/** The language is the link's, not the Scene's. Without one, each reader gets the browser's. */
interface LinkLanguage {
  readonly value: Language | undefined;
  set(language: Language | undefined): void;
}

/** An empty value takes the field out, which keeps the link short. */
function withField<Name extends "title" | "note" | "hide">(
  scene: Scene,
  name: Name,
  value: NonNullable<Scene[Name]>,
): Scene {
  const edited = { ...scene, [name]: value };
  if (value.length === 0) Reflect.deleteProperty(edited, name);
  return edited;
}

function renderParts(host: Host, scene: Scene): TemplateResult {
  const { session } = host;
  const { view, stepCount } = session;
  const say = shareMessages[session.language];
  const hidden = scene.hide ?? [];
  const present = new Set<Part>([...(view ? partsIn(view) : []), ...host.panelParts, ...hidden, "present"]);
  if (stepCount > 1) present.add("stepper");
  const toggle = (part: Part) => () => {
    const hide = PARTS.filter((each) => hidden.includes(each) !== (each === part));
    session.edit(() => withField(scene, "hide", hide));
  };
  return html`<fieldset><legend>${say.author.parts}</legend>${PARTS.filter((part) => present.has(part)).map(
    (part) => html`<label class="check">
      <input type="checkbox" .checked=${live(!hidden.includes(part))} @change=${toggle(part)}>${say.parts[part]}</label>`,
  )}</fieldset>`;
}

export function renderAuthorForm(host: Host, scene: Scene, language: LinkLanguage): TemplateResult {
  const { session } = host;
  const say = shareMessages[session.language].author;
  const type = (name: "title" | "note") => (event: Event) =>
    session.edit(() => withField(scene, name, fieldOf(event).value), name);
  const goTo = (event: Event) => {
    const step = fieldOf(event).valueAsNumber;
    if (Number.isInteger(step)) session.goTo(step - 1);
  };
  const showStep = (event: Event) => {
    fieldOf(event).value = String(session.step + 1);
  };
  const stepField = html`<label class="field"><span>${say.step}</span>
    <input type="number" min="1" max=${session.stepCount} .value=${String(session.step + 1)} @input=${goTo} @change=${showStep}></label>`;
  const languageField = html`<label class="field"><span>${say.language}</span>
    <select @change=${(event: Event) => language.set(languageAmong([fieldOf(event).value]))}>
      <option value="">${say.readersLanguage}</option>
      ${LANGUAGES.map((tag) => html`<option value=${tag} lang=${tag} .selected=${tag === language.value}>${LANGUAGE_NAMES[tag]}</option>`)}
    </select></label>`;
  return html`<p class="quiet">${say.about}</p>
    <label class="field"><span>${say.title}</span>
      <input type="text" maxlength=${LONGEST_TITLE} .value=${scene.title ?? ""} @input=${type("title")}></label>
    <label class="field"><span>${say.note}</span>
      <textarea class="prose" rows="3" maxlength=${LONGEST_NOTE} .value=${scene.note ?? ""} @input=${type("note")}></textarea></label>
    ${session.stepCount > 1 ? stepField : nothing}
    ${languageField}
    ${renderParts(host, scene)}`;
}
