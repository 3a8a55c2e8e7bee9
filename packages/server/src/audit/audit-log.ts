import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Principal } from '../access/principal.ts';
import type { Settings } from '../options.ts';

/** It never holds SQL text, a question, a bound value or a secret. */
export interface AuditRecord {
  time: string;
  type: 'sign_in_failure' | 'refusal' | 'query' | 'change' | 'tool_call';
  /** Null when nobody was signed in. */
  user: string | null;
  guest: boolean;
  /** Null for the operator. */
  tenant_id: string | null;
  /** A route such as `PUT /api/v1/chart/7`, or a tool's name. */
  action: string;
  /** What it was about, such as a dataset's id or the tables read. */
  subject?: object | undefined;
  /** `ok`, or the error's code. */
  outcome: string;
  duration_ms: number;
  request_id: string;
}

export type AuditEvent = Omit<AuditRecord, 'time' | 'user' | 'guest' | 'tenant_id'>;

/** The type of record for a status that turns a caller away. */
export function refusalTypeOf(status: number): AuditRecord['type'] | undefined {
  if (status === 401) return 'sign_in_failure';
  return status === 403 || status === 404 || status === 429 ? 'refusal' : undefined;
}

const FLUSH_AFTER_MS = 100;
const MAX_FILE_BYTES = 50 * 1024 * 1024;

/** Hands each record to the host, or else appends it to `audit.log`, of which one older file is kept. */
export class AuditLog {
  readonly #settings: Pick<Settings, 'audit' | 'dataDir' | 'logger'>;
  #pending: string[] = [];
  #clock = { now: 0, text: '' };

  constructor(settings: Pick<Settings, 'audit' | 'dataDir' | 'logger'>) {
    this.#settings = settings;
  }

  record(principal: Principal | undefined, event: AuditEvent): void {
    const now = Date.now();
    if (now !== this.#clock.now) this.#clock = { now, text: new Date(now).toISOString() };
    const record: AuditRecord = {
      time: this.#clock.text,
      user: principal?.id ?? null,
      guest: principal?.kind === 'guest',
      tenant_id: principal?.tenantId ?? null,
      type: event.type,
      action: event.action,
      subject: event.subject,
      outcome: event.outcome,
      duration_ms: event.duration_ms,
      request_id: event.request_id,
    };
    const { audit } = this.#settings;
    if (audit)
      Promise.resolve(record)
        .then(audit)
        .catch((error: unknown) => this.#report(error));
    else if (this.#pending.push(JSON.stringify(record)) === 1)
      setTimeout(() => this.flush(), FLUSH_AFTER_MS).unref();
  }

  flush(): void {
    const lines = this.#pending;
    if (lines.length === 0) return;
    this.#pending = [];
    const path = join(this.#settings.dataDir, 'audit.log');
    try {
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_FILE_BYTES)
        renameSync(path, `${path}.1`);
      appendFileSync(path, `${lines.join('\n')}\n`, { mode: 0o600 });
    } catch (error) {
      this.#report(error);
    }
  }

  #report(error: unknown): void {
    this.#settings.logger.error({ err: error }, 'Audit records were lost');
  }
}
