/** A computation that runs the same in the worker and on the main thread. Its input and output are plain data. */
export interface Job<Input extends object, Output> {
  /** Unique among the jobs of its worker. */
  readonly name: string;
  run(input: Input): Output | Promise<Output>;
  /** The output's large arrays, which are moved to the page rather than copied. None may belong to the input. */
  transfer?(output: Output): ArrayBufferView[];
}
