export type { Disposable, User } from './common.ts';
