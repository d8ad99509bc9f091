// The shell's own drawers, which every lab has. Each file in panels/ makes one.
// An author hides one by its id if that is among a Scene's PARTS, and otherwise with "settings".
import type { LabView } from "../labs/lab.ts";
import type { Scene } from "../scene/scene.ts";
import type { Host } from "./host.ts";
import exporting from "./panels/export.ts";
import open from "./panels/open.ts";
import practise from "./panels/practise.ts";
import share from "./panels/share.ts";

export interface Panel {
  readonly id: string;
  label(): string;
  /** Whether the toolbar has a button for it now. */
  offered(): boolean;
  /** On a wide screen it gets a column of its own, so that all the cards stay in sight. */
  readonly apart?: boolean;
  /** Called only while it is open, so it may load its code on demand. */
  content(): unknown;
  /** Whether a Scene opens with this panel already open. */
  opensWith?(scene: Scene): boolean;
  /** While it is open, a page to show in place of the lab's own and of the stepper. */
  cover?(view: LabView): LabView | undefined;
}

/** In the order of their buttons. */
export const panelsFor = (host: Host): Panel[] => [practise, open, exporting, share].map((make) => make(host));
