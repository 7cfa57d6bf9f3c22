import type { JobHost } from './job.js';
import { toError, toFailure, type Reply } from './messages.js';
import { Pacer } from './pacer.js';
import { isSameData, snapshot } from './plain-data.js';
import { acquireWorker, mayHaveWorkers, type WorkerShare } from './worker-pool.js';

/** What came of one input. */
export interface Outcome<Input, Output> {
  input: Input;
  output?: Output;
  error?: Error;
}

/**
 * Runs one caller's requests, one at a time. Of those that arrive meanwhile only the newest is kept. The result under
 * way is still reported, since during a drag every result is stale when it lands and the screen would never change.
 */
export class JobRunner<Input extends object, Output> {
  readonly #host: JobHost;
  readonly #job: string;
  readonly #report: (outcome: Outcome<Input, Output>) => void;
  readonly #hints: object | undefined;
  readonly #pacer = new Pacer();
  /** Settles once `#source` is known, or is known to be out of reach. */
  readonly #ready: Promise<unknown>;
  #source: string | undefined;
  #wanted: Input | undefined;
  #running: Input | undefined;
  #worker: WorkerShare | undefined;
  /** The input that the worker holds from the last request. */
  #sent: Partial<Input> = {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    host: JobHost,
    job: string,
    useWorker: boolean,
    report: (outcome: Outcome<Input, Output>) => void,
    hints?: object,
  ) {
    this.#hints = hints;
    this.#host = host;
    this.#job = job;
    this.#report = report;
    // Where the script cannot be fetched, the job is tried on the main thread, which reports any failure.
    this.#ready = Promise.resolve(useWorker && mayHaveWorkers() ? host.source() : undefined).then(
      (source) => (this.#source = source),
      () => undefined,
    );
  }

  /** Asks for an input's result, unless it equals the last input asked for. */
  request(input: Input): void {
    if (isSameData(input, this.#wanted)) return;
    this.#wanted = snapshot(input);
    // StrictMode stops a runner as soon as it has made it, so that one starts no worker.
    void this.#ready.then(() => this.#startNext());
  }

  /** Drops all requests, and frees the worker. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#pacer.cancel();
    this.#worker?.release();
    this.#wanted = this.#running = this.#worker = undefined;
  }

  #startNext(): void {
    if (!this.#wanted || this.#running) return;
    this.#pacer.whenDue(() => {
      this.#running = this.#wanted as Input;
      if (!this.#sendToWorker(this.#running)) this.#runHere();
    });
  }

  #sendToWorker(input: Input): boolean {
    if (this.#source) this.#worker ??= acquireWorker(this.#source, (reply) => this.#receive(reply));
    if (!this.#worker) return false;
    const keys = Object.keys(input) as (keyof Input & string)[];
    const unchanged = keys.filter((key) => isSameData(input[key], this.#sent[key]));
    const changed = Object.fromEntries(keys.filter((key) => !unchanged.includes(key)).map((key) => [key, input[key]]));
    try {
      this.#worker.send({ job: this.#job, changed, unchanged, hints: this.#hints });
    } catch {
      // Something in it is not data. Run here, the job's own checks will name it.
      return false;
    }
    this.#sent = input;
    return true;
  }

  #receive(reply: Reply | undefined): void {
    if (reply) {
      this.#finish('failure' in reply ? { error: toError(reply.failure) } : { output: reply.output as Output });
    } else {
      this.#worker = undefined;
      if (this.#running) this.#runHere();
    }
  }

  /** The wait lets the page handle input between two runs, and the newest request take the turn. */
  #runHere(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#running = this.#wanted;
      void this.#attempt(this.#running as Input).then((result) => this.#running && this.#finish(result));
    });
  }

  async #attempt(input: Input): Promise<{ output?: Output; error?: Error }> {
    try {
      const jobs = await this.#host.jobs();
      return { output: (await jobs[this.#job].run(input, this.#hints)) as Output };
    } catch (error) {
      return { error: error instanceof Error ? error : toError(toFailure(error)) };
    }
  }

  #finish(result: { output?: Output; error?: Error }): void {
    const input = this.#running as Input;
    this.#running = undefined;
    const isStale = !isSameData(input, this.#wanted);
    if (isStale) this.#startNext();
    if (isStale && result.error) return;
    this.#report({ input, ...result });
    this.#pacer.timeShowing();
  }
}
