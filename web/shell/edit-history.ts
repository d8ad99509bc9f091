const MAX_ENTRIES = 200;

export type Direction = "undo" | "redo";

/** Undo and redo over whole states. */
export class EditHistory<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private gesture: unknown;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the state before an edit. The later edits of one gesture, such as a drag, add nothing. */
  record(before: State, gesture?: unknown): void {
    if (gesture === undefined || gesture !== this.gesture) this.past.push(before);
    if (this.past.length > MAX_ENTRIES) this.past.shift();
    this.gesture = gesture;
    this.future = [];
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  /** The state that undoing or redoing would give. */
  peek(direction: Direction): State | undefined {
    return (direction === "undo" ? this.past : this.future).at(-1);
  }

  /** Notes that the state which `peek` gave has replaced `left`. */
  travel(direction: Direction, left: State): void {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    from.pop();
    to.push(left);
    this.endGesture();
  }
}
