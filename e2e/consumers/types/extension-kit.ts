// An extension's imports. They are compiled, and never run.
import type { ExtensionContext } from '@porthole/extension-kit';

export * as server from '@porthole/extension-kit/server';
export * as testing from '@porthole/extension-kit/testing';
// @ts-expect-error A context has members.
export const context: ExtensionContext = {};
