import type { ForgetRequest, Reply, RunRequest } from './messages.js';

/** Each worker holds a copy of the kernel and its memory, so a dashboard of many hooks shares a few. */
const MAX_WORKERS = 4;

/** Is given each reply to one caller, or undefined when its worker has failed and will give none. */
type Listener = (reply: Reply | undefined) => void;

interface Member {
  worker: Worker;
  source: string;
  url: string;
  listeners: Map<number, Listener>;
}

/** One caller's share of a worker. */
export interface WorkerShare {
  /** Throws when the request cannot be cloned. */
  send(request: Omit<RunRequest, 'caller'>): void;
  /** The worker ends when its last caller releases it. */
  release(): void;
}

let members: Member[] = [];
let callers = 0;
/** A content security policy lasts as long as its page, and reports each attempt that it blocks. */
let isForbidden = false;

export function mayHaveWorkers(): boolean {
  return !isForbidden && typeof Worker !== 'undefined';
}

/** A share of the least used worker that runs the script `source`, or undefined where workers are missing or forbidden. */
export function acquireWorker(source: string, listener: Listener): WorkerShare | undefined {
  if (!mayHaveWorkers()) return undefined;
  const spareCores = (globalThis.navigator?.hardwareConcurrency || 2) - 1;
  const able = (): Member[] => members.filter((member) => member.source === source);
  if (able().length < Math.max(1, Math.min(spareCores, MAX_WORKERS))) start(source);
  if (able().length === 0) return undefined;

  const member = able().reduce((a, b) => (b.listeners.size < a.listeners.size ? b : a));
  const caller = callers++;
  member.listeners.set(caller, listener);
  return {
    send: (request) => member.worker.postMessage({ ...request, caller } satisfies RunRequest),
    release() {
      member.listeners.delete(caller);
      if (member.listeners.size === 0) end(member);
      else member.worker.postMessage({ forget: caller } satisfies ForgetRequest);
    },
  };
}

function start(source: string): void {
  let url: string | undefined;
  try {
    url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const member: Member = { worker: new Worker(url, { name: 'mtf-kit' }), source, url, listeners: new Map() };
    member.worker.onmessage = ({ data }: MessageEvent<Reply>) => member.listeners.get(data.caller)?.(data);
    // Jobs catch their own errors, so this is a worker that could not load.
    member.worker.onerror = member.worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      isForbidden = true;
      end(member);
      for (const listener of member.listeners.values()) listener(undefined);
    };
    members.push(member);
  } catch {
    isForbidden = true;
    if (url) URL.revokeObjectURL(url);
  }
}

function end(member: Member): void {
  member.worker.onmessage = member.worker.onerror = member.worker.onmessageerror = null;
  member.worker.terminate();
  URL.revokeObjectURL(member.url);
  members = members.filter((other) => other !== member);
}
