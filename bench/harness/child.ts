import { fork, type Serializable } from 'node:child_process';
import { once } from 'node:events';

export interface Child extends AsyncDisposable {
  port: number;
  /** Sends a message, and gives the number that comes back. */
  ask(message: Serializable): Promise<number>;
}

/** Runs a server in a process of its own. It takes its settings and answers with its port. */
export async function startChild(file: string, settings: object): Promise<Child> {
  const child = fork(file, {
    env: { PATH: process.env.PATH, NODE_OPTIONS: process.env.NODE_OPTIONS, NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const ask: Child['ask'] = async (message) => {
    child.send(message);
    const died = exited.then(() => Promise.reject(new Error(`${file} ended early.`)));
    return Number((await Promise.race([once(child, 'message'), died]))[0]);
  };
  return {
    port: await ask(settings),
    ask,
    async [Symbol.asyncDispose]() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
