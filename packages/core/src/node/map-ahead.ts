/** Settles as `promise` does, or rejects as soon as the signal aborts. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
  });
}

/**
 * Maps a stream, in order, with up to `ahead` items under way at once. An item is read only when there is room, so a
 * slow consumer holds the source back; and a result comes out as soon as it is ready, also while the source is stalled.
 */
export async function* mapAhead<Item, Result>(
  source: AsyncGenerator<Item>,
  map: (item: Item) => Promise<Result>,
  ahead: number,
  signal?: AbortSignal,
): AsyncGenerator<Result> {
  const next = (): Promise<{ result: Result } | undefined> => {
    const pending = source.next().then(async ({ done, value }) => (done ? undefined : { result: await map(value) }));
    // A failure is raised when its turn comes, and not at all once the consumer has left.
    pending.catch(() => undefined);
    return pending;
  };
  const queue = Array.from({ length: ahead }, next);
  try {
    for (;;) {
      const first = await unlessAborted(queue[0], signal);
      if (!first) return;
      queue.shift();
      queue.push(next());
      yield first.result;
    }
  } finally {
    // Not awaited, since a stalled source would never answer.
    source.return(undefined).catch(() => undefined);
  }
}
