import type { Job } from '@porthole/protocol';
import { Hono } from 'hono';
import type { AppContext, AppEnv } from '../http/context.ts';
import { toApiError } from '../http/error-response.ts';
import { jsonBytes } from '../http/response-headers.ts';
import type { Services } from '../services.ts';
import type { Work } from './jobs.ts';

const MAX_WAIT_SECONDS = 25;

/** From `Prefer: respond-async, wait=5`, as RFC 7240 has it. */
function waitOf(c: AppContext): number {
  return Math.min(
    Number(/\bwait\s*=\s*"?(\d+(?:\.\d+)?)/i.exec(c.req.header('prefer') ?? '')?.[1] ?? 0),
    MAX_WAIT_SECONDS,
  );
}

function respond(
  c: AppContext,
  { settings }: Pick<Services, 'settings'>,
  answer: Buffer<ArrayBuffer> | Job,
): Response {
  if (Buffer.isBuffer(answer)) return jsonBytes(c, answer);
  return c.json({ job: answer }, 202, { Location: `${settings.basePath}/v1/job/${answer.id}` });
}

export const prefersJob = (c: AppContext): boolean =>
  /\brespond-async\b/i.test(c.req.header('prefer') ?? '');

/** Answers with the work's JSON or, if it takes longer than the caller will wait, with a job. */
export async function respondAsJob(
  c: AppContext,
  services: Pick<Services, 'settings' | 'jobs'>,
  work: Work,
): Promise<Response> {
  let outcome: Promise<string> | undefined;
  const answer = await services.jobs.run(c.get('principal'), c.req.raw, waitOf(c), (waiter) => {
    const working = work(waiter);
    outcome = working.then(
      () => 'ok',
      (error: unknown) =>
        waiter.signal.aborted ? 'cancelled' : (toApiError(error)?.code ?? 'internal'),
    );
    return working;
  });
  if (!Buffer.isBuffer(answer)) c.set('jobOutcome', outcome);
  return respond(c, services, answer);
}

export function jobRoutes(services: Services): Hono<AppEnv> {
  const { jobs } = services;
  return new Hono<AppEnv>()
    .get('/:id', async (c) =>
      respond(
        c,
        services,
        await jobs.follow(c.get('principal'), c.req.param('id'), waitOf(c), c.req.raw.signal),
      ),
    )
    .delete('/:id', async (c) => {
      await jobs.cancel(c.get('principal'), c.req.param('id'));
      return c.json({ message: 'OK' });
    });
}
