// Every way to hand a Scene on: a link, a QR code, two snippets and two files.
import { html, nothing, type TemplateResult } from "lit";
import { fragmentOf } from "../../export/fragment.ts";
import { packPage, SELF_CONTAINED_PAGE } from "../../export/packed-page.ts";
import { type Language, languageAmong } from "../../locales/catalogue.ts";
import { shareMessages } from "../../locales/share.ts";
import { SceneError } from "../../scene/error.ts";
import { decodeText, sceneToJson } from "../../scene/json.ts";
import type { Scene } from "../../scene/scene.ts";
import { copyButton } from "../copy-button.ts";
import { download } from "../download.ts";
import type { Host } from "../host.ts";
import { fileNameOf, mayBeDeniedDownloads, saveFile } from "../save-file.ts";
import { renderAuthorForm } from "./author-form.ts";
import { renderQrDialog } from "./qr-code.ts";
import { elementSnippet, iframeSnippet } from "./snippets.ts";

const LONG_LINK = 2000;

const selectAll = (event: Event) => (event.target as HTMLInputElement).select();

/** A packed page may not fetch itself, but all its text is still in its document. */
function ownText(): string {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  page.querySelector("raster-lab")?.remove();
  return `<!doctype html>\n${page.outerHTML}`;
}

class SharePanel {
  private language: Language | undefined;
  private showingCode = false;

  constructor(private readonly host: Host) {
    this.language = languageAmong([host.getAttribute("lang")]);
  }

  private get say() {
    return shareMessages[this.host.session.language];
  }

  private showCode(shown: boolean): void {
    this.showingCode = shown;
    this.host.requestUpdate();
  }

  private async savePage(scene: Scene): Promise<void> {
    const { host } = this;
    try {
      const page = host.packed ? ownText() : decodeText(await download(host.addressOf(SELF_CONTAINED_PAGE), "site"));
      saveFile(`${fileNameOf(scene)}.html`, packPage(page, scene, this.language), "text/html");
    } catch (error) {
      host.session.fail(error);
    }
  }

  private renderLink(link: string, { title }: Scene): TemplateResult {
    const { say, host } = this;
    const dialog = { link, title, closeLabel: host.say.close };
    return html`<label class="strong" for="link">${say.link}</label>
      <input id="link" type="text" readonly .value=${link} @focus=${selectAll}>
      <div class="row">
        ${copyButton(say.copyLink, link, host.say)}
        <button aria-haspopup="dialog" @click=${() => this.showCode(true)}>${say.qr.show}</button>
        <a href=${link} target="_blank" rel="noopener">${host.say.newTab}</a>
      </div>
      ${link.length > LONG_LINK ? html`<p class="tone-active">${say.longLink(link.length)}</p>` : html`<p class="quiet">${say.aboutLink}</p>`}
      ${this.showingCode ? renderQrDialog(dialog, say.qr, () => this.showCode(false)) : nothing}`;
  }

  private renderSnippets(fragment: string, scene: Scene): TemplateResult {
    const { say, host } = this;
    const snippet = (id: string, label: string, copy: string, text: string) => html`
      <label class="strong" for=${id}>${label}</label>
      <textarea id=${id} rows="2" readonly .value=${text} @focus=${selectAll}></textarea>
      <div class="row">${copyButton(copy, text, host.say)}</div>`;
    const title = scene.title || host.say.page.title(host.say.labs[scene.lab]);
    const element = () => elementSnippet(host.addressOf("rasterlab.js"), scene, this.language);
    return html`${snippet("iframe", say.iframe, say.copyIframe, iframeSnippet(host.addressOf("embed.html") + fragment, title))}
      ${host.packed ? nothing : snippet("element", say.element, say.copyElement, element())}`;
  }

  private renderFiles(scene: Scene): TemplateResult {
    const { say, host } = this;
    const saveScene = () => saveFile(`${fileNameOf(scene)}.json`, `${sceneToJson(scene)}\n`, "application/json");
    return html`<p class="strong">${say.files}</p>
      <div class="row">
        <button @click=${() => this.savePage(scene)}>${say.savePage}</button>
        <button @click=${saveScene}>${say.saveScene}</button>
      </div>
      <p class="quiet">${mayBeDeniedDownloads() ? host.say.downloadsDenied : say.aboutPage}</p>`;
  }

  /** A Scene can be too large for any link. */
  private fragmentOrRefusal(scene: Scene): string | SceneError {
    try {
      return fragmentOf(scene, this.language);
    } catch (error) {
      if (error instanceof SceneError) return error;
      throw error;
    }
  }

  render(): unknown {
    const { host } = this;
    const { scene, language } = host.session;
    if (!scene) return nothing;
    const fragment = this.fragmentOrRefusal(scene);
    const linked = typeof fragment === "string";
    const set = (chosen: Language | undefined) => {
      this.language = chosen;
      host.requestUpdate();
    };
    return html`
      ${linked ? this.renderLink(host.addressOf("index.html") + fragment, scene) : html`<p class="tone-active">${fragment.describe(language)}</p>`}
      <details class="section">
        <summary>${this.say.author.heading}</summary>
        <div class="column">${renderAuthorForm(host, scene, { value: this.language, set })}</div>
      </details>
      ${linked ? this.renderSnippets(fragment, scene) : nothing}
      ${this.renderFiles(scene)}`;
  }
}

export default function sharePanel(host: Host): () => unknown {
  const panel = new SharePanel(host);
  return () => panel.render();
}
