export { createTestHost } from './testing/host.ts';
export type { TestHost, TestHostOptions, TestUser } from './testing/host.ts';
export type { TestPage } from './testing/page.ts';
