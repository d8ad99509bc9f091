// One open lab: its Scene, the run of that Scene, and the history of edits. It knows nothing of the page.
import type { Watcher } from "../engine/background.ts";
import { Postponed } from "../engine/long-work.ts";
import { Interruption } from "../engine/on-demand.ts";
import type { Bounds } from "../figure/viewport.ts";
import type { LabView, Remedy, Run } from "../labs/lab.ts";
import { loadedLab, loadLabAndCore } from "../labs/registry.ts";
import { hasMessages, type Language, loadMessages } from "../locales/catalogue.ts";
import { SceneError } from "../scene/error.ts";
import { sameValue } from "../scene/same-value.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { Computation, remedyFor } from "./computation.ts";
import { type Direction, EditHistory } from "./edit-history.ts";

/** What changed: another Scene was opened, this one was edited, its step or view moved, or only its display. */
export type Update = "opened" | "edited" | "moved" | "display";

export interface Problem {
  readonly error: unknown;
  readonly remedy?: Remedy;
  /** For an interruption, where nothing is wrong with the Scene. */
  readonly retry?: () => void;
}

/** A move to another Scene or step. Nothing changes until its view has been made. */
interface Change {
  readonly scene: Scene;
  readonly update: Update;
  /** The Scene's `step` afterwards. */
  step(next: Computation): number | undefined;
  /** Called as it takes effect. */
  commit?(): void;
  next?: Computation;
}

/** A change that waits for a download or a worker. */
interface Pending {
  readonly change: Change;
  readonly stop: AbortController;
  readonly settled: Promise<unknown>;
}

const PROGRESS_MILLISECONDS = 200;

export class Session {
  language: Language = "en";
  problem: Problem | undefined;
  /** Set while long work runs. `done` goes from 0 to 1, where the work can tell. */
  progress: { readonly done?: number } | undefined;
  /** Grows whenever the figures should fit their content afresh. */
  fitting = 0;

  private current: Computation | undefined;
  private pending: Pending | undefined;
  private position: Pick<Scene, "step" | "view"> = {};
  private history = new EditHistory<Scene>();

  constructor(private readonly notify: (update: Update) => void) {}

  /** The last good Scene, or the one that is about to open. */
  get scene(): Scene | undefined {
    if (this.pending?.change.update === "opened") return this.pending.change.scene;
    const set = Object.entries(this.position).filter(([, value]) => value !== undefined);
    return this.current && { ...this.current.content, ...Object.fromEntries(set) };
  }

  get run(): Run | undefined {
    return this.current?.run;
  }

  get isOpening(): boolean {
    return this.pending !== undefined;
  }

  get stepCount(): number {
    return this.current?.stepCount ?? 1;
  }

  /** Counted from 0. */
  get step(): number {
    return this.current?.stepFor(this.position.step) ?? 0;
  }

  get bounds(): Bounds | undefined {
    return this.position.view;
  }

  get view(): LabView | undefined {
    return this.problem?.remedy?.view ?? this.current?.shown?.view;
  }

  get canUndo(): boolean {
    return this.history.canUndo || this.problem?.remedy?.view !== undefined;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** Replaces the Scene with the one that `read` gives, at once if it can. A refusal keeps the old one. */
  async open(read: () => unknown): Promise<void> {
    this.abandon();
    try {
      const scene = checkScene(read());
      const commit = () => {
        this.position = { view: scene.view };
        this.history = new EditHistory();
        this.fitting++;
      };
      this.attempt({ scene, update: "opened", step: () => scene.step, commit });
    } catch (error) {
      this.fail(error);
    }
    while (this.pending) await this.pending.settled;
  }

  /** Applies an edit, and says whether it is good so far. Edits with the same `gesture` are undone as one. */
  edit(make: () => Scene | undefined, gesture?: unknown): boolean {
    let scene: Scene;
    try {
      const made = make();
      if (!made) return true;
      scene = checkScene(made);
    } catch (error) {
      this.fail(error);
      return false;
    }
    const before = this.current?.content;
    if (!before) {
      void this.open(() => scene);
    } else if (!sameValue(scene, before)) {
      return this.replace(scene, () => this.history.record(before, gesture));
    } else if (this.problem || this.pending) {
      this.abandon();
      this.dismiss();
    }
    return true;
  }

  endGesture(): void {
    this.history.endGesture();
  }

  travel(direction: Direction): void {
    const [before, scene] = [this.current?.content, this.history.peek(direction)];
    if (this.problem?.remedy?.view) this.dismiss();
    else if (before && scene) this.replace(scene, () => this.history.travel(direction, before));
  }

  goTo(step: number): void {
    const next = this.current;
    // Steps belong to the Scene on show, so they wait while another is on its way.
    if (!next || (this.pending && this.pending.change.next !== next)) return;
    const wanted = Math.min(Math.max(step, 0), this.stepCount - 1) + 1;
    this.attempt({ scene: next.content, update: "moved", step: () => wanted, next });
  }

  /** Without bounds, the figures fit their content. */
  look(bounds?: Bounds): void {
    if (bounds && !(bounds.every(Number.isFinite) && bounds[0] < bounds[2] && bounds[1] < bounds[3])) return;
    if (!bounds) this.fitting++;
    this.position = { ...this.position, view: bounds && [...bounds] };
    this.notify("moved");
  }

  speak(language: Language): void {
    if (language === this.language) return;
    this.language = language;
    const change = this.pending?.change ?? (this.current && this.redisplay(this.current));
    if (change) this.restart(change);
    this.notify("display");
  }

  /** Stops long work. The last good Scene stays. */
  cancel(): void {
    const change = this.pending?.change;
    if (!change) return;
    this.abandon();
    if (this.current) this.notify("display");
    else this.fail(new Interruption((say) => say.cancelled), () => this.restart(change));
  }

  dismiss(): void {
    this.problem = undefined;
    this.notify("display");
  }

  /** `retry` is offered only after an interruption. */
  fail(error: unknown, retry?: () => void): void {
    this.problem = { error, retry: error instanceof Interruption ? retry : undefined };
    this.notify("display");
  }

  /** Gives up a change, with whatever remedy its lab has. */
  private refuse(change: Change, error: unknown, keepEditing = false): void {
    this.discard(change.next);
    const loaded = loadedLab(change.scene.lab);
    const atFault = error instanceof SceneError && !(error instanceof Interruption);
    const remedy = loaded && atFault ? remedyFor(loaded, change.scene, error, this.language) : undefined;
    if (remedy) {
      this.problem = { error, remedy: keepEditing ? remedy : { buttons: remedy.buttons } };
      this.notify("display");
    } else {
      this.fail(error, () => this.restart(change));
    }
  }

  private restart(change: Change): void {
    this.attempt({ ...change, next: undefined });
  }

  /** A reader who is looking at the result goes on seeing it, however many steps it now takes. */
  private replace(scene: Scene, record: () => void): boolean {
    const { step } = this.position;
    const finished = step !== undefined && this.stepCount > 1 && this.step === this.stepCount - 1;
    const otherLab = scene.lab !== this.current?.content.lab;
    const commit = () => {
      record();
      if (!otherLab) return;
      this.position = { view: scene.view };
      this.fitting++;
    };
    const stepAfter = (next: Computation) => scene.step ?? (otherLab ? undefined : finished ? next.stepCount : step);
    return this.attempt({ scene, update: "edited", step: stepAfter, commit });
  }

  private redisplay(next: Computation): Change {
    return { scene: next.content, update: "display", step: () => this.position.step, next };
  }

  private refresh(next: Computation): void {
    if (next === this.current && !this.pending) this.attempt(this.redisplay(next));
  }

  /** Makes the change now, or as soon as what it needs has come. Says whether it is good so far. */
  private attempt(change: Change): boolean {
    this.abandon();
    const { scene, update } = change;
    const loaded = loadedLab(scene.lab);
    if (!loaded) return this.wait(change, () => loadLabAndCore(scene.lab));
    if (!change.next && !hasMessages(this.language)) return this.wait(change, () => loadMessages(this.language));

    const next: Computation = change.next ?? new Computation(scene, loaded, this.language, () => this.refresh(next));
    let step: number | undefined;
    try {
      step = change.step(next);
      next.viewAt(next.stepFor(step));
    } catch (error) {
      if (error instanceof Postponed) return this.wait({ ...change, next }, error.finish, {});
      this.refuse({ ...change, next }, error, update === "edited");
      return false;
    }
    if (next !== this.current) {
      this.current?.end();
      this.current = next;
      this.problem = undefined;
    }
    change.commit?.();
    this.position = { ...this.position, step };
    this.notify(update);
    return true;
  }

  private wait(change: Change, work: (watcher: Watcher) => Promise<unknown>, progress?: object): true {
    const stop = new AbortController();
    let due = false;
    const progressed = (done: number) => {
      this.progress = { done };
      // Showing it draws the last Scene again, which may be a large one too.
      if (due) return;
      due = true;
      setTimeout(() => {
        due = false;
        if (this.progress) this.notify("display");
      }, PROGRESS_MILLISECONDS);
    };
    const unlessStopped = (proceed: (error?: unknown) => void) => (error?: unknown) => {
      if (stop.signal.aborted) return;
      this.pending = this.progress = undefined;
      proceed(error);
    };
    const settled = work({ signal: stop.signal, progressed }).then(
      unlessStopped(() => this.attempt(change)),
      unlessStopped((error) => this.refuse(change, error)),
    );
    this.pending = { change, stop, settled };
    this.progress = progress;
    this.problem = undefined;
    this.notify("display");
    return true;
  }

  private abandon(): void {
    this.pending?.stop.abort();
    this.discard(this.pending?.change.next);
    this.pending = this.progress = undefined;
  }

  private discard(computation: Computation | undefined): void {
    if (computation !== this.current) computation?.end();
  }
}
