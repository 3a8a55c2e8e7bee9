// oxlint-disable-next-line porthole/import-direction -- this file needs a Node thread, as told below
import type { MessagePort, Worker } from 'node:worker_threads';
import type { Grammar } from '../dialect.ts';
import { packagePath } from '../package-path.ts';
import { LIMITS } from './refusal.ts';

export type Parsed =
  | { success: true; ast: unknown[] }
  | { success: false; error: string; errorStart?: number; isFault?: boolean };

interface Thread {
  worker: Worker;
  port: MessagePort;
  answered: Int32Array;
}

const LOAD_MS = 60_000;

// The parser is WebAssembly that loads asynchronously, cannot be interrupted, and is unsound after
// a trap. In a thread of its own it can be waited for, and thrown away.
const THREAD_SOURCE = `
  const { createRequire } = process.getBuiltinModule('node:module');
  const { port, answered, entry } = process.getBuiltinModule('node:worker_threads').workerData;
  const answer = (work) =>
    Promise.resolve().then(work).then(JSON.stringify)
      .catch((error) => JSON.stringify({ success: false, isFault: true, error: String(error) }))
      .then((text) => {
        port.postMessage(text);
        Atomics.store(answered, 0, 1);
        Atomics.notify(answered, 0);
      });
  let sdk;
  port.on('message', ({ sql, grammar }) => answer(async () => {
    if (!sdk) await (sdk = createRequire(entry)(entry)).init();
    const result = sdk.parse(sql, grammar);
    if (!result.success && result.error.startsWith('WASM')) throw new Error(result.error);
    return result;
  }));`;

let thread: Thread | undefined;

function ask(current: Thread, sql: string, grammar: Grammar, waitMs: number): Parsed {
  const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  Atomics.store(current.answered, 0, 0);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- not a window
  current.port.postMessage({ sql, grammar });
  // A notice meant for the last question may arrive late, so the flag decides.
  const deadline = performance.now() + waitMs;
  while (Atomics.load(current.answered, 0) === 0 && performance.now() < deadline) {
    Atomics.wait(current.answered, 0, 0, deadline - performance.now());
  }
  const reply = receiveMessageOnPort(current.port);
  const parsed: Parsed = reply
    ? (JSON.parse(reply.message as string) as Parsed)
    : { success: false, isFault: true, error: 'it took too long' };
  if (!parsed.success && parsed.isFault) {
    thread = undefined;
    void current.worker.terminate();
  }
  return parsed;
}

function start(): Thread {
  const threads = process.getBuiltinModule('node:worker_threads');
  const { port1, port2 } = new threads.MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new threads.Worker(THREAD_SOURCE, {
    eval: true,
    execArgv: [],
    workerData: { port: port2, answered, entry: packagePath('@polyglot-sql/sdk') },
    transferList: [port2],
  });
  worker.on('error', () => {
    if (thread?.worker === worker) thread = undefined;
  });
  worker.unref();
  const started = { worker, port: port1, answered };
  const first = ask(started, 'SELECT f(a) FROM t', 'postgresql', LOAD_MS);
  if (!first.success) throw new Error(`The SQL parser could not be loaded: ${first.error}`);
  return started;
}

export function parse(sql: string, grammar: Grammar): Parsed {
  thread ??= start();
  return ask(thread, sql, grammar, LIMITS.parseMs);
}
