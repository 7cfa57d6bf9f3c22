/** A computation that runs the same in a worker and on the main thread. Its input and output are plain data. */
export interface Job<Input extends object, Output, Hints extends object = object> {
  /** `hints` may spare it work, but a change in them is no reason to run it again. */
  run(input: Input, hints?: Hints): Output | Promise<Output>;
  /** The output's large arrays, which are moved to the page rather than copied. None may belong to the input. */
  transfer?(output: Output): ArrayBufferView[];
}

/** Jobs by name. */
export type Jobs = Readonly<Record<string, Job<object, unknown>>>;

/** Two ways to the same jobs. Each feature has its own host, so that a page bundles only the jobs that it uses. */
export interface JobHost {
  /** The script of a worker that serves them. */
  source(): string | Promise<string>;
  /** The jobs themselves, for a page that can have no worker. */
  jobs(): Jobs | Promise<Jobs>;
}
