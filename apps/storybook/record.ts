// Plays the stories against the real server on the sample, and keeps its answers for replay.
// With an argument, only the stories whose names match it; with none, all, and unused answers go.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { mock } from 'node:test';
import { sharedPorthole } from '@porthole/server/launcher';
import { startModel } from '@porthole/test-support/model';
import type { FakeRequest } from './src/backend/fake-fetch.ts';
import { recordingName, type Recording } from './src/backend/recording.ts';
import { STAND_IN_REPLIES } from './src/sql/stand-in-replies.ts';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = join(import.meta.dirname, 'src/backend/recordings');
const LAYERS = {
  Launches: [{ short_descr: 'New app', start_dttm: '2025-04-10' }],
  Campaigns: [{ short_descr: 'Summer sale', start_dttm: '2025-07-01', end_dttm: '2025-08-20' }],
};

// The sample's dates end today, so one fixed day gives the same numbers every time.
mock.timers.enable({ apis: ['Date'], now: Date.UTC(2026, 0, 15, 9) });
const dataDir = mkdtempSync(join(tmpdir(), 'porthole-record-'));
const password = randomUUID();
const model = await startModel();
const porthole = await sharedPorthole({
  PORTHOLE_DATA_DIR: dataDir,
  PORTHOLE_ADMIN_PASSWORD: password,
  PORTHOLE_MODEL_PROVIDER: 'openai',
  PORTHOLE_MODEL: 'stand-in',
  PORTHOLE_MODEL_BASE_URL: model.url,
  PORTHOLE_MODEL_API_KEY: model.apiKey,
});
const headers: Record<string, string> = { 'content-type': 'application/json' };

async function ask(request: FakeRequest): Promise<Recording> {
  const [method, path] = request.route.split(' ');
  const reply = STAND_IN_REPLIES[String(request.body.question)];
  if (reply) model.replies.push(reply);
  const url = `http://localhost/api${path}?${new URLSearchParams(request.query)}`;
  const body = method === 'GET' ? undefined : JSON.stringify(request.body);
  const response = await porthole.fetch(new Request(url, { method, headers, body }));
  return { request, status: response.status, answer: await response.json().catch(() => null) };
}

async function post(path: string, body: FakeRequest['body']): Promise<Record<string, unknown>> {
  const { status, answer } = await ask({ route: `POST /v1/${path}`, query: {}, body });
  if (status >= 400) throw new Error(`${path} was refused: ${JSON.stringify(answer)}`);
  return answer as Record<string, unknown>;
}

headers.authorization = `Bearer ${(await post('security/login', { password })).access_token}`;
for (const [name, annotations] of Object.entries(LAYERS)) {
  const { id } = await post('annotation_layer', { name });
  for (const annotation of annotations) await post(`annotation_layer/${id}/annotation`, annotation);
}

const recorded = new Map<string, Promise<Recording>>();
function record(request: FakeRequest): Promise<Recording> {
  const name = recordingName(request);
  const recording = recorded.get(name) ?? ask(request);
  recorded.set(name, recording);
  return recording;
}

const secretPath = `/${randomUUID()}`;
const recorder = createServer((request, response) => {
  if (request.url !== secretPath) return void response.writeHead(404).end();
  response.setHeader('access-control-allow-origin', '*');
  json(request)
    .then((body) => record(body as FakeRequest))
    .then((recording) => response.end(JSON.stringify(recording)))
    .catch((error: unknown) => response.destroy(error as Error));
}).listen(0, '127.0.0.1');
await once(recorder, 'listening');

const only = process.argv[2];
const { port } = recorder.address() as AddressInfo;
const player = spawn(
  join(ROOT, 'node_modules/.bin/vitest'),
  ['run', '--project', 'browser', 'apps/storybook/test/stories', ...(only ? ['-t', only] : [])],
  {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, VITE_RECORDER: `http://127.0.0.1:${port}${secretPath}` },
  },
);
const [code] = (await once(player, 'exit')) as [number | null];

mkdirSync(FOLDER, { recursive: true });
for (const [name, recording] of recorded)
  writeFileSync(join(FOLDER, name), `${JSON.stringify(await recording)}\n`);
if (!only && code === 0) {
  for (const name of readdirSync(FOLDER)) if (!recorded.has(name)) rmSync(join(FOLDER, name));
}
recorder.close();
model.stop();
await porthole.close();
rmSync(dataDir, { recursive: true });
process.exitCode = code ?? 1;
