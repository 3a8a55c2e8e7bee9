import { failure, type FakeRequest, type Routes } from './fake-fetch.ts';
import { recordingName, type Recording } from './recording.ts';

const recordings = import.meta.glob<Recording>('./recordings/*.json', { import: 'default' });

/** Set only while `record.ts` plays the stories. */
const recorder = import.meta.env.VITE_RECORDER as string | undefined;

async function find(request: FakeRequest): Promise<Recording | undefined> {
  if (!recorder) return recordings[`./recordings/${recordingName(request)}`]?.();
  const response = await fetch(recorder, { method: 'POST', body: JSON.stringify(request) });
  return (await response.json()) as Recording;
}

export async function replay(request: FakeRequest): Promise<Response> {
  const found = await find(request);
  if (found) return Response.json(found.answer, { status: found.status });
  return failure(404, `No answer was recorded for this ${request.route}. Stories have no server.`);
}

/**
 * What the real server answered on the sample: dataset 1, charts 1 to 12, the dashboard `sample`.
 * Spread it and add routes to stand in for some. After changing what a story asks, run `record.ts`.
 */
export const recordedRoutes: Routes = { '*': replay };
