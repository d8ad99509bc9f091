// A figure on the page: a canvas, real buttons over it for the handles, and the tools to pan and zoom.
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { paintFigure } from "../figure/canvas-painter.ts";
import type { Figure, Handle } from "../figure/figure.ts";
import { gripUnder } from "../figure/hit.ts";
import { toPoint } from "../figure/layout.ts";
import { type Bounds, type Canvas, centreOf, holds, type Point, roundTo, Viewport } from "../figure/viewport.ts";
import { Gestures, type Surface, zoom } from "./gestures.ts";
import { keyEdit, snapStep } from "./handle-moves.ts";
import { buttonShifts, handleMeant } from "./handle-spots.ts";
import type { Host } from "./host.ts";
import { icon, iconButton } from "./icons.ts";
import { paintInTurn } from "./paint-queue.ts";
import { figureFor } from "./student-view.ts";

const BASE_FONT_SIZE = 14;
const ZOOM_STEP = 1.4;
/** The corner that the tools take, with room for a handle's own size, in pixels at the base font size. */
const TOOLS = { width: 150, height: 52 };

function boxOf({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): Bounds {
  return [offsetLeft, offsetTop, offsetLeft + offsetWidth, offsetTop + offsetHeight];
}

/** `tools` puts the zoom buttons on this figure. Figures side by side share one set. */
export const renderFigure = (figure: Figure, host: Host, tools: boolean): TemplateResult =>
  html`<raster-lab-figure .source=${figure} .host=${host} .tools=${tools}></raster-lab-figure>`;

export class FigureElement extends LitElement implements Surface {
  static override properties = {
    // The host's theme and view are not properties, so each of its updates is one here too.
    source: { attribute: false, hasChanged: () => true },
    host: { attribute: false },
    tools: { attribute: false },
  };

  declare source: Figure;
  /** The source, less what its author keeps the reader from doing to it. */
  declare figure: Figure;
  declare host: Host;
  declare tools: boolean;
  viewport = new Viewport({ width: 0, height: 0, magnify: 1 }, [0, 0, 1, 1]);

  private canvas: Canvas = this.viewport.canvas;
  private fitted: { bounds: Bounds; fitting: number } | undefined;
  private toolsOnTop = false;
  private readonly gestures = new Gestures(this);
  private readonly repaint = () => this.requestUpdate();
  private readonly sizes = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    this.canvas = { width, height, magnify: Number.parseFloat(getComputedStyle(this).fontSize) / BASE_FONT_SIZE };
    this.requestUpdate();
  });

  /** It lives in the lab's shadow tree and takes its styles from there. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
    document.fonts.addEventListener("loadingdone", this.repaint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    document.fonts.removeEventListener("loadingdone", this.repaint);
  }

  protected override willUpdate(): void {
    const figure = this.source;
    this.figure = figureFor(figure, (part) => this.host.offers(part));
    const chosen = figure.navigation ? this.host.session.bounds : undefined;
    const frame = (bounds: Bounds) => new Viewport(this.canvas, bounds, figure.y, figure.margin);
    const fit = (bounds: Bounds) =>
      this.toolsOverlaid ? frame(bounds).above(TOOLS.height * this.canvas.magnify, bounds) : frame(bounds);
    this.viewport =
      !chosen && figure.navigation === "plane" ? fit(this.steadyBounds(fit)) : frame(chosen ?? figure.bounds);
    if (!chosen && !this.gestures.active) this.placeTools();
  }

  /** In a panel with a title, they stand beside that. */
  private get toolsOverlaid(): boolean {
    return this.tools && !this.closest(".titled");
  }

  /** They go to the top where they would cover a handle. They keep still during a drag or a zoom. */
  private placeTools(): void {
    const spots = (this.figure.handles ?? []).map(({ at }) => this.viewport.toScreen(toPoint(at)));
    const covers = (onTop: boolean) => spots.some((spot) => holds(this.toolsCorner(onTop), spot));
    this.toolsOnTop = covers(false) && !covers(true);
  }

  private toolsCorner(onTop: boolean): Bounds {
    const { width, height, magnify } = this.canvas;
    const top = onTop ? 0 : height - TOOLS.height * magnify;
    return [width - TOOLS.width * magnify, top, width, top + TOOLS.height * magnify];
  }

  /** A plane is fitted again only when asked, or when an edit has taken its content out of sight. */
  private steadyBounds(frame: (bounds: Bounds) => Viewport): Bounds {
    const { bounds } = this.figure;
    const { fitting } = this.host.session;
    if (this.fitted?.fitting === fitting) {
      const { visible } = frame(this.fitted.bounds);
      const inSight = holds(visible, [bounds[0], bounds[1]]) && holds(visible, [bounds[2], bounds[3]]);
      const dwindled = 8 * Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) < visible[3] - visible[1];
      if (this.gestures.active || (inSight && !dwindled)) return this.fitted.bounds;
    }
    this.fitted = { bounds, fitting };
    return bounds;
  }

  protected override render(): TemplateResult {
    const { description, handles = [], navigation, drag } = this.figure;
    const covered = this.toolsOverlaid ? this.toolsCorner(this.toolsOnTop) : undefined;
    const shifts = buttonShifts(handles, this.viewport, covered);
    return html`<div class="surface ${navigation || drag ? "pans" : ""}" @pointermove=${this.onMove}
        @pointerup=${this.onRelease} @pointercancel=${this.onRelease} @wheel=${this.wheelListener} @dblclick=${this.onDoubleClick}>
        <canvas role="img" aria-label=${description} @pointerdown=${(event: PointerEvent) => this.gestures.press(event, this.pointer(event))}></canvas>
        ${repeat(
          handles,
          ({ id }) => id,
          (handle) => this.renderHandle(handle, shifts.get(handle)),
        )}
      </div>
      ${this.tools ? this.renderTools() : nothing}`;
  }

  private renderHandle(handle: Handle, [across, down]: Point = [0, 0]): TemplateResult {
    const [x, y] = this.viewport.toScreen(toPoint(handle.at));
    const onKey = (event: KeyboardEvent) => {
      const edit = keyEdit(event, handle, this.figure, this.viewport, this.host.snapping);
      if (!edit) return;
      event.preventDefault();
      event.stopPropagation();
      this.host.session.edit(edit);
    };
    const { handles = [] } = this.figure;
    const meant = (event: MouseEvent) => handleMeant(handle, this.pointer(event), handles, this.viewport);
    const passFocus = (event: MouseEvent) => {
      if (meant(event) === handle) return;
      event.preventDefault();
      this.querySelectorAll<HTMLElement>(".handle")[handles.indexOf(meant(event))]?.focus({ preventScroll: true });
    };
    return html`<button class="handle ${handle.shape}" aria-label=${handle.label} aria-description=${this.host.say.figure.keys}
      .style=${`left: ${x + across}px; top: ${y + down}px; --back: ${-across}px ${-down}px`} @keydown=${onKey} @mousedown=${passFocus}
      @pointerdown=${(event: PointerEvent) => this.gestures.press(event, this.pointer(event), meant(event))}
      >${handle.shape === "grip" ? icon("move") : nothing}</button>`;
  }

  private renderTools(): unknown {
    const { figure, host } = this;
    const say = host.say.figure;
    const zoomBy = (factor: number) => () => zoom(this, factor, centreOf(this.viewport.screen));
    const toggleSnapping = () => {
      host.snapping = !host.snapping;
      host.requestUpdate();
    };
    const zooms = figure.navigation || figure.zoom;
    const snaps = figure.snap !== "none" && figure.handles?.some(({ shape }) => shape !== "cursor");
    return html`<div class="figure-tools ${this.toolsOnTop ? "on-top" : ""}">
      ${snaps ? iconButton("grid", say.snap, toggleSnapping, { pressed: host.snapping }) : nothing}
      ${zooms ? [iconButton("minus", say.zoomOut, zoomBy(1 / ZOOM_STEP)), iconButton("plus", say.zoomIn, zoomBy(ZOOM_STEP))] : nothing}
      ${figure.navigation ? iconButton("fit", say.fit, () => host.session.look()) : nothing}
    </div>`;
  }

  protected override updated(): void {
    paintInTurn(this, () => this.paint());
  }

  private paint(): void {
    const canvas = this.querySelector("canvas");
    if (!canvas || this.canvas.width === 0 || this.canvas.height === 0) return;
    const tools = this.querySelector<HTMLElement>(".figure-tools");
    const reserved = tools ? [boxOf(tools)] : [];
    const { palette, session } = this.host;
    paintFigure(canvas, this.source, { viewport: this.viewport, palette, reserved, language: session.language });
  }

  private pointer(event: MouseEvent): Point {
    const box = this.getBoundingClientRect();
    const shrink = this.canvas.width / box.width; // Slide shows scale their pages.
    return [(event.clientX - box.left) * shrink, (event.clientY - box.top) * shrink];
  }

  private onMove(event: PointerEvent): void {
    const at = this.pointer(event);
    if (this.gestures.active) this.gestures.move(event, at);
    else this.classList.toggle("over-shape", gripUnder(at, this.figure.handles ?? [], this.viewport) !== undefined);
  }

  private onRelease(event: PointerEvent): void {
    this.gestures.release(event);
    this.requestUpdate();
  }

  private onDoubleClick(event: MouseEvent): void {
    const step = snapStep(this.figure, this.viewport, this.host.snapping);
    const [x, y] = this.viewport.fromScreen(this.pointer(event));
    this.host.session.edit(() => this.figure.add?.([roundTo(x, step), roundTo(y, step)]));
  }

  /** The plain wheel belongs to the page, unless the lab is the page and has nothing to scroll. */
  private readonly wheelListener = {
    passive: false,
    handleEvent: (event: WheelEvent) => {
      const boxes = [this.closest(".lab"), document.documentElement];
      const free = this.host.standalone && boxes.every((box) => box && box.scrollHeight <= box.clientHeight);
      if (!(event.ctrlKey || event.metaKey || free) || !(this.figure.navigation || this.figure.zoom)) return;
      event.preventDefault();
      zoom(this, 2 ** (-Math.max(Math.min(event.deltaY, 60), -60) / 240), this.pointer(event));
    },
  };
}
