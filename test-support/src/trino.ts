import { startTrinoServer, trinoFolder } from './trino/server.ts';
import { startTrinoStandIn } from './trino/stand-in.ts';
import type { TestTrino } from './trino/test-trino.ts';

export { startTrinoServer };

export const isRealTrino: boolean = Boolean(trinoFolder);

/** Trino itself in `npm run test:trino`, and otherwise a stand-in. */
export const startTrino: () => Promise<TestTrino> = isRealTrino
  ? startTrinoServer
  : startTrinoStandIn;
