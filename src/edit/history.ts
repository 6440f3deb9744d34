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
  ) {}

  get canUndo(): boolean {
    return this.past !== undefined;
  }

  get canRedo(): boolean {
    return this.future !== undefined;
  }

  push(state: State): History<State> {
    return new History(state, { state: this.present, rest: this.past });
  }

  undo(): History<State> {
    const { present, past, future } = this;
    return past ? new History(past.state, past.rest, { state: present, rest: future }) : this;
  }

  redo(): History<State> {
    const { present, past, future } = this;
    return future ? new History(future.state, { state: present, rest: past }, future.rest) : this;
  }
}
