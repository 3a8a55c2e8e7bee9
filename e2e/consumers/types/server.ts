// A TypeScript host of the server. It is compiled, and never run.
import { createPorthole, postgres } from '@porthole/server';
import { launch } from '@porthole/server/launcher';

const porthole = createPorthole({ adminPassword: 'a password', connectors: [postgres()] });
export const answer: Promise<Response> = porthole.fetch(new Request('http://localhost/api'));
// @ts-expect-error A number of rows is no text.
createPorthole({ maxRows: 'many' });
export const url: string = (await launch({ env: process.env })).url;
