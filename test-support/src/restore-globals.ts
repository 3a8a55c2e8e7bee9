// Test files share their processes, so each must leave the globals as it found them.
import { afterAll, vi } from 'vitest';

// A launcher replaces these with lighter ones.
const { Request, Response } = globalThis;

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  Object.defineProperties(globalThis, {
    Request: { value: Request },
    Response: { value: Response },
  });
});
