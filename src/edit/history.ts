/** A state, and the chain of those before or after it. */
interface Entry<State> {
  readonly state: State;
  readonly rest?: Entry<State>;
}

/** Unlimited undo and redo over states that never change. A history never changes either: each step gives a new one. */
export class History<State> {
  constructor(
    readonly present: State,
    private readonly past?: Entry<State>,
    private readonly future?: Entry<State>,
    /** The history from before the drag that is under way. */
    private readonly beforeDrag?: History<State>,
  ) {}

  get canUndo(): boolean {
    return this.past !== undefined;
  }

  get canRedo(): boolean {
    return this.future !== undefined;
  }

  /** A step to `state`, unless that is the present one. */
  push(state: State): History<State> {
    return state === this.present ? this : new History(state, { state: this.present, rest: this.past });
  }

  /** A step that takes the place of those since the drag began. */
  drag(state: State): History<State> {
    const before = this.beforeDrag ?? this;
    return new History(state, { state: before.present, rest: before.past }, undefined, before);
  }

  endDrag(cancel = false): History<State> {
    return (cancel && this.beforeDrag) || new History(this.present, this.past, this.future);
  }

  undo(): History<State> {
    const { present, past, future } = this;
    return past ? new History(past.state, past.rest, { state: present, rest: future }) : this.endDrag();
  }

  redo(): History<State> {
    const { present, past, future } = this;
    return future ? new History(future.state, { state: present, rest: past }, future.rest) : this.endDrag();
  }
}
