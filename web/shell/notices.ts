// What a lab says while it waits, and when something has gone wrong.
import { html, nothing, type TemplateResult } from "lit";
import { faultMessages } from "../locales/faults.ts";
import { SceneError } from "../scene/error.ts";
import { renderControl } from "./controls.ts";
import type { Host } from "./host.ts";
import { iconButton } from "./icons.ts";

/** For a download, or for long work in a worker. */
export function renderProgress({ session, say, busy }: Host): TemplateResult | typeof nothing {
  if (!session.progress) return busy ? html`<div class="problem working slow"><p>${say.loading}</p></div>` : nothing;
  const { working, cancel } = faultMessages[session.language];
  return html`<div class="problem working">
    <p role="status">${working}</p>
    <progress aria-label=${working} value=${session.progress.done ?? nothing}></progress>
    <button @click=${() => session.cancel()}>${cancel}</button>
  </div>`;
}

export function renderProblem(host: Host): TemplateResult | typeof nothing {
  const { session, say } = host;
  if (!session.problem) return nothing;
  const { error, remedy, retry } = session.problem;
  const text = error instanceof SceneError ? error.describe(session.language) : say.failure(String(error));
  return html`<div class="problem">
    <p role="alert">${text} ${session.run && !remedy?.view ? html`<span class="quiet">${say.keptLastGood}</span>` : nothing}</p>
    ${remedy?.buttons.map((button) => renderControl(button, host))}
    ${retry ? html`<button @click=${retry}>${faultMessages[session.language].tryAgain}</button>` : nothing}
    ${session.run ? iconButton("close", say.dismiss, () => session.dismiss()) : nothing}
  </div>`;
}

/** Before any Scene has opened. */
export function renderEmptyLab(host: Host): TemplateResult {
  const { session, say } = host;
  const waiting = session.progress ? renderProgress(host) : html`<p class="quiet">${say.loading}</p>`;
  return html`<div class="empty">${session.problem ? html`<h2>${say.notOpened}</h2>${renderProblem(host)}` : waiting}</div>`;
}
