import { packagePath } from '../package-path.ts';
import { LIMITS, refuse } from './limits.ts';

export interface ForecastJob {
  /** Options of augurs' `Prophet`. */
  model: object;
  /** Times are in seconds. */
  series: { name: string; ds: number[]; y: number[] }[];
  predictAt: number[];
}

export interface Forecast {
  point: number[];
  lower: number[];
  upper: number[];
}

// Prophet is WebAssembly that blocks, prints when a fit fails, and is unsound after a trap. In a
// thread of its own it can be silenced, stopped and thrown away.
const THREAD_SOURCE = `
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { prophetUrl, stanUrl, job } = workerData;
  async function forecast({ ds, y }, { Prophet }, { optimizer }) {
    // As in Prophet itself, a series that never moves is not fitted.
    if (y.every((value) => value === y[0])) {
      const flat = job.predictAt.map(() => y[0]);
      return { point: flat, lower: flat, upper: flat };
    }
    // The line search can stall on a near-perfect fit. Stopping earlier avoids that.
    for (const iter of [10000, 100, 20, 5]) {
      const model = new Prophet({ ...job.model, optimizer });
      try {
        model.fit({ ds, y }, { seed: 1, iter });
      } catch (error) {
        if (String(error).includes('RuntimeError')) return null;
        model.free();
        continue;
      }
      const { point, intervals } = model.predict({ ds: job.predictAt }).yhat;
      model.free();
      return { point, lower: intervals.lower, upper: intervals.upper };
    }
    return null;
  }
  Promise.all([import(prophetUrl), import(stanUrl)]).then(async ([augurs, stan]) => {
    const { readFileSync } = process.getBuiltinModule('node:fs');
    augurs.initSync({ module: readFileSync(new URL('prophet_bg.wasm', prophetUrl)) });
    const results = [];
    for (const series of job.series) {
      results.push(await forecast(series, augurs, stan));
      if (results.at(-1) === null) break;
    }
    parentPort.postMessage(results);
  });`;

function urlOf(name: string): string {
  return process.getBuiltinModule('node:url').pathToFileURL(packagePath(name)).href;
}

async function runThread(job: ForecastJob, signal: AbortSignal): Promise<(Forecast | null)[]> {
  signal.throwIfAborted();
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const { once } = process.getBuiltinModule('node:events');
  const workerData = {
    job,
    prophetUrl: urlOf('@bsull/augurs/prophet'),
    stanUrl: urlOf('@bsull/augurs-prophet-wasmstan'),
  };
  const worker = new Worker(THREAD_SOURCE, {
    eval: true,
    workerData,
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  worker.stdout.resume();
  worker.stderr.resume();
  try {
    return (await once(worker, 'message', { signal }))[0] as (Forecast | null)[];
  } finally {
    await worker.terminate();
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** Jobs run one at a time, so forecasts take one core however many are asked for. */
export async function forecast(job: ForecastJob, signal?: AbortSignal): Promise<Forecast[]> {
  const timeout = AbortSignal.timeout(LIMITS.forecastSeconds * 1000);
  const turn = queue.then(() =>
    runThread(job, signal ? AbortSignal.any([signal, timeout]) : timeout),
  );
  queue = turn.catch(() => {});
  const results = await turn.catch((error: unknown) => {
    signal?.throwIfAborted();
    if (!timeout.aborted) throw error;
    return refuse(
      `the forecast took over ${LIMITS.forecastSeconds} seconds. Use fewer series or a coarser grain.`,
    );
  });
  return job.series.map(
    ({ name }, at) => results[at] ?? refuse(`no forecast could be fitted to "${name}".`),
  );
}
