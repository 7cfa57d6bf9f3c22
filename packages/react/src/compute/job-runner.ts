import type { Job } from './job.js';
import { toError, toFailure, type Reply } from './messages.js';
import { Pacer } from './pacer.js';
import { isSameData, snapshot } from './plain-data.js';
import { takeSeat, type Seat } from './worker-pool.js';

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
  readonly #job: Job<Input, Output>;
  readonly #report: (outcome: Outcome<Input, Output>) => void;
  readonly #workerSource: string | undefined;
  readonly #pacer = new Pacer();
  #wanted: Input | undefined;
  #running: Input | undefined;
  #seat: Seat | undefined;
  /** The input that the worker holds from the last request. */
  #sent: Partial<Input> = {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(job: Job<Input, Output>, report: (outcome: Outcome<Input, Output>) => void, workerSource?: string) {
    this.#job = job;
    this.#report = report;
    this.#workerSource = workerSource;
  }

  /** Asks for an input's result, unless it equals the last input asked for. */
  request(input: Input): void {
    if (isSameData(input, this.#wanted)) return;
    this.#wanted = snapshot(input);
    // StrictMode stops a runner as soon as it has made it, and that one should start no worker.
    queueMicrotask(() => this.#startNext());
  }

  /** Drops all requests, and frees the worker. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#pacer.cancel();
    this.#seat?.leave();
    this.#wanted = this.#running = this.#seat = undefined;
  }

  #startNext(): void {
    if (!this.#wanted || this.#running) return;
    this.#pacer.whenDue(() => {
      this.#running = this.#wanted as Input;
      if (!this.#sendToWorker(this.#running)) this.#runHere();
    });
  }

  #sendToWorker(input: Input): boolean {
    if (this.#workerSource) this.#seat ??= takeSeat(this.#workerSource, (reply) => this.#receive(reply));
    if (!this.#seat) return false;
    const keys = Object.keys(input) as (keyof Input & string)[];
    const unchanged = keys.filter((key) => isSameData(input[key], this.#sent[key]));
    const changed = Object.fromEntries(keys.filter((key) => !unchanged.includes(key)).map((key) => [key, input[key]]));
    try {
      this.#seat.send({ job: this.#job.name, changed, unchanged });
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
      this.#seat = undefined;
      if (this.#running) this.#runHere();
    }
  }

  /** The wait lets the page handle input between two runs, and the newest request take the turn. */
  #runHere(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#running = this.#wanted;
      void attempt(this.#job, this.#running as Input).then((result) => this.#running && this.#finish(result));
    });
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

async function attempt<Input extends object, Output>(
  job: Job<Input, Output>,
  input: Input,
): Promise<{ output?: Output; error?: Error }> {
  try {
    return { output: await job.run(input) };
  } catch (error) {
    return { error: error instanceof Error ? error : toError(toFailure(error)) };
  }
}
