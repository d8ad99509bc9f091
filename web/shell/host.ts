import type { Palette } from "../figure/palette.ts";
import type { ShellMessages } from "../locales/shell.ts";
import type { Part } from "../scene/fields.ts";
import type { Session } from "./session.ts";

/** What the parts of a `<raster-lab>` need from it. */
export interface Host extends HTMLElement {
  readonly session: Session;
  readonly say: ShellMessages;
  readonly palette: Palette;
  /** True where the lab has the page to itself, and so may take the mouse wheel. */
  readonly standalone: boolean;
  /** False where the page has its own Share button. */
  readonly shareButton: boolean;
  /** True where the lab is all that a frame holds. */
  readonly framed: boolean;
  /** True in a packed page, which has no other file beside it. */
  readonly packed: boolean;
  /** True while another Scene waits for a download or a worker. */
  readonly busy: boolean;
  /** The parts that the shell's own panels make up. */
  readonly panelParts: readonly Part[];
  snapping: boolean;
  /** Where a file of the site is, such as "index.html". A packed page stands in for all of them. */
  addressOf(file: string): string;
  /** False for a part that the Scene's author has hidden. */
  offers(part: Part): boolean;
  /** Opens a drawer or panel, or with no `id` shuts it. */
  showDrawer(id?: string): void;
  requestUpdate(): void;
}
