// Work that builds one result over several slices. The wrapper finishes every kind through one function.

@unmanaged
export class Task<Result> {
  /** Never set. It says what the task gives, which the wrapper's types repeat. */
  result!: Result;

  constructor(
    public worker: usize,
    /** The table index of a function that advances that kind of worker. */
    public step: u32,
  ) {}
}

/** `worker.advance()` returns null when the fuel runs out, and at last the result. */
export function taskOf<Worker, Result>(worker: Worker): Task<Result> {
  const step = (at: usize): usize => changetype<usize>(changetype<Worker>(at).advance());
  return new Task<Result>(changetype<usize>(worker), step.index);
}

/** Returns 0 while there is more to do. Allocate nothing that lasts until then. */
export function advance(task: Task<usize>): usize {
  return call_indirect<usize>(task.step, task.worker);
}
