// Buttons that each write a file, with one line on how that went.
import { html, nothing, type TemplateResult } from "lit";
import { exportMessages } from "../locales/export.ts";
import { copyButton } from "./copy-button.ts";
import type { Host } from "./host.ts";
import { mayBeDeniedDownloads, saveFile } from "./save-file.ts";

const FORMATS = {
  PNG: { ending: "png", type: "image/png" },
  SVG: { ending: "svg", type: "image/svg+xml" },
  TikZ: { ending: "tex", type: "application/x-tex" },
  LaTeX: { ending: "tex", type: "application/x-tex" },
  Markdown: { ending: "md", type: "text/markdown" },
  GIFT: { ending: "gift", type: "text/plain" },
};

type Format = keyof typeof FORMATS;
type Writer = () => Promise<string | Blob>;

export class FileButtons {
  private status: string | undefined;
  /** The file's text, to copy where it may not have been saved. */
  private source: string | undefined;

  constructor(private readonly host: Host) {}

  private get say() {
    return exportMessages[this.host.session.language].panel;
  }

  private show(status?: string, source?: string): void {
    this.status = status;
    this.source = source;
    this.host.requestUpdate();
  }

  private async save(stem: string, format: Format, write: Writer): Promise<void> {
    const { ending, type } = FORMATS[format];
    const name = `${stem}.${ending}`;
    this.show(this.say.working);
    try {
      const data = await write();
      saveFile(name, data, type);
      if (mayBeDeniedDownloads()) this.show(this.host.say.downloadsDenied, typeof data === "string" ? data : undefined);
      else this.show(this.say.saved(name));
    } catch (error) {
      this.show();
      this.host.session.fail(error);
    }
  }

  /** `stem` gives the file's name without its ending. */
  renderRow(stem: () => string, writers: Partial<Record<Format, Writer>>): TemplateResult {
    return html`<div class="row">${(Object.entries(writers) as [Format, Writer][]).map(
      ([format, write]) =>
        html`<button aria-label=${this.say.save(format)} @click=${() => this.save(stem(), format, write)}>${format}</button>`,
    )}</div>`;
  }

  /** `about` stands there until a file is asked for. */
  renderStatus(about: string): TemplateResult {
    const { host, source } = this;
    const copy = (
      text: string,
    ) => html`<textarea rows="4" readonly aria-label=${this.say.source} .value=${text}></textarea>
      <div class="row">${copyButton(host.say.copy, text, host.say)}</div>`;
    return html`<p class="quiet" role="status">${this.status ?? about}</p>${source ? copy(source) : nothing}`;
  }
}
