// The layout that every lab shares: a toolbar, figures with a stepper, and cards beside them.
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Block, Choice } from "../labs/blocks.ts";
import { isChoice } from "../labs/choice-label.ts";
import type { LabView, Stage } from "../labs/lab.ts";
import type { Rich } from "../locales/rich.ts";
import type { Part } from "../scene/fields.ts";
import type { Scene } from "../scene/scene.ts";
import { renderBlocks, renderRich } from "./blocks.ts";
import { renderControl, renderTitleChoice } from "./controls.ts";
import { renderFigure } from "./figure-element.ts";
import type { Host } from "./host.ts";
import { iconButton } from "./icons.ts";
import { renderEmptyLab, renderProblem, renderProgress } from "./notices.ts";
import { type Panel, panelsFor } from "./panel.ts";
import { Presentation } from "./presentation.ts";
import { Stepper } from "./stepper.ts";
import { partOf, viewFor } from "./student-view.ts";

/** Looks into shadow trees. Nothing if the focus was lost. */
function focusedElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : active;
}

/** A longer note may scroll, and so must take the focus. */
const SHORT_NOTE = 120;

export class Workbench {
  readonly stepper: Stepper;
  readonly presentation: Presentation;
  drawer: string | undefined;
  private unasked = false;
  private greeted: Panel | undefined;
  private readonly panels: readonly Panel[];
  private focused: { drawer: Element | null; opener: Element | null } = { drawer: null, opener: null };

  constructor(private readonly host: Host) {
    this.stepper = new Stepper(host);
    this.presentation = new Presentation(host, this.stepper, () => this.shutUnlessCovering());
    this.panels = panelsFor(host);
  }

  /** Share counts in any case: an embed has its button even where this page has its own. */
  get panelParts(): Part[] {
    return this.panels.filter((panel) => panel.id === "share" || panel.offered()).map(({ id }) => partOf(id));
  }

  toggle(drawer?: string): void {
    this.drawer = this.drawer === drawer ? undefined : drawer;
    this.unasked = false;
    this.host.requestUpdate();
  }

  /** Shutting a panel that covers the lab would show a hall the answers. */
  private shutUnlessCovering(): void {
    if (!this.panels.some(({ id, cover }) => id === this.drawer && cover)) this.toggle();
  }

  /** Opens the panel that a Scene asks for, but not again at each edit. It leaves the focus where it is. */
  greet(scene: Scene, opened: boolean): void {
    const panel = this.panels.find(({ opensWith }) => opensWith?.(scene));
    const known = !opened && panel === this.greeted;
    this.greeted = panel;
    if (!panel || known || panel.id === this.drawer) return;
    this.drawer = panel.id;
    this.unasked = true;
  }

  /** After rendering: a drawer that has opened takes the focus, and one that has shut gives it back. */
  placeFocus(): void {
    const drawer = this.host.shadowRoot?.querySelector<HTMLElement>(".drawer") ?? null;
    if (drawer === this.focused.drawer) return;
    const { opener } = this.focused;
    const active = focusedElement();
    this.focused = { drawer, opener: active ?? opener };
    if (this.unasked) return;
    drawer?.focus({ preventScroll: true });
    drawer?.scrollIntoView({ block: "nearest" });
    if (!drawer && !active && opener instanceof HTMLElement) opener.focus();
  }

  render(): TemplateResult {
    const { session } = this.host;
    const { scene } = session;
    if (!session.view || !scene) return renderEmptyLab(this.host);
    // An author who hides Share goes on using it.
    const isOpen = ({ id, offered }: Panel) =>
      id === this.drawer && (id === "share" || (offered() && this.host.offers(partOf(id))));
    const cover = this.panels.find(isOpen)?.cover?.(session.view);
    const whole = cover ?? session.view;
    const view = scene.hide ? viewFor(whole, (part) => this.host.offers(part)) : whole;
    const drawers = this.drawersOf(view);
    const open = drawers.find(isOpen);
    const hasCards = view.cards.some((card) => card.length > 0);
    const apart = hasCards && open?.apart && !this.presentation.active;
    const classes = { bench: true, "with-cards": hasCards || open !== undefined, "with-apart": apart === true };
    return html`
      ${this.renderAuthor(scene)}
      ${this.renderToolbar(view, drawers)}
      <div class=${classMap(classes)}>
        ${renderProblem(this.host)} ${renderProgress(this.host)}
        <div class="work ${view.stages.length === 1 ? "single" : "several"}">
          <div class="stages" data-count=${view.stages.length}>${view.stages.map((stage, i) => this.renderStage(stage, i === 0))}</div>
          ${cover ? nothing : this.stepper.render()}
        </div>
        ${classes["with-cards"] ? this.renderCards(view, open) : nothing}
      </div>
      ${view.cards[0]?.length ? nothing : html`<p class="unseen" aria-live=${this.liveness}>${view.stages[0]?.figure.description}</p>`}
      ${this.presentation.renderBlank()}`;
  }

  /** A screen reader is told each step: by the first card, or else by the figure's description. A film is too fast. */
  private get liveness(): string {
    return this.stepper.playing && this.stepper.isFilm ? "off" : "polite";
  }

  private renderAuthor({ title = "", note = "" }: Scene): unknown {
    if (!title && !note) return nothing;
    const long = title.length + note.length > SHORT_NOTE || note.includes("\n");
    return html`<div class="author" role="note" aria-label=${this.host.say.authorsNote} tabindex=${long ? 0 : nothing}
      >${title ? html`<strong>${title}</strong> ` : nothing}<span>${note}</span></div>`;
  }

  private drawersOf(view: LabView): Panel[] {
    const own = (view.drawers ?? []).map(({ id, label, blocks }) => ({
      id,
      label: () => label,
      offered: () => true,
      content: () => renderBlocks(blocks(), this.host),
    }));
    return [...own, ...this.panels];
  }

  private renderTitle(title: Rich | Choice): unknown {
    return isChoice(title) ? renderTitleChoice(title, this.host) : renderRich(title);
  }

  private renderToolbar(view: LabView, drawers: readonly Panel[]): TemplateResult {
    const { session, say } = this.host;
    return html`<div class="toolbar">
      <h2>${this.renderTitle(view.heading)}</h2>
      <p class="hint">${view.hint}</p>
      <div class="history">
        ${iconButton("undo", say.undo, () => session.travel("undo"), { disabled: !session.canUndo })}
        ${iconButton("redo", say.redo, () => session.travel("redo"), { disabled: !session.canRedo })}
        ${this.presentation.renderButton()}
      </div>
      <div class="tools">
        ${view.tools?.map((control) => renderControl(control, this.host))}
        ${repeat(
          drawers.filter((drawer) => drawer.offered() && this.host.offers(partOf(drawer.id))),
          ({ id }) => id,
          ({ id, label }) =>
            html`<button aria-expanded=${id === this.drawer} @click=${() => this.toggle(id)}>${label()}</button>`,
        )}
      </div>
    </div>`;
  }

  private renderStage({ title, figure, below }: Stage, first: boolean): TemplateResult {
    return html`<div class="stage ${title ? "titled" : ""}">
      ${title ? html`<h3>${this.renderTitle(title)}</h3>` : nothing}
      ${renderFigure(figure, this.host, first)}
      ${below ? html`<div class="below column">${renderBlocks(below, this.host)}</div>` : nothing}
    </div>`;
  }

  private renderCards({ cards }: LabView, drawer: Panel | undefined): TemplateResult {
    const renderDrawer = ({
      label,
      content,
    }: Panel) => html`<section class="card drawer" aria-label=${label()} tabindex="-1">
      <div class="drawer-head"><h3>${label()}</h3>${iconButton("close", this.host.say.close, () => this.toggle())}</div>
      ${content()}
    </section>`;
    const renderCard = (blocks: readonly Block[], lead: boolean) =>
      html`<div class="card ${lead ? "lead" : ""}" aria-live=${lead ? this.liveness : nothing} aria-atomic=${lead ? "true" : nothing}
        >${renderBlocks(blocks, this.host)}</div>`;
    return html`<div class="cards" role="group" aria-label=${this.host.say.explanations} tabindex="0">
      ${drawer ? keyed(drawer.id, renderDrawer(drawer)) : nothing}
      <div class="stack">${cards.map((blocks, i) => (blocks.length > 0 ? renderCard(blocks, i === 0) : nothing))}</div>
    </div>`;
  }
}
