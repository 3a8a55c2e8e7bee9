export { editorHandle } from './editor-handle.ts';
export { ExtensionHost, hostOf, type ExtensionNotice } from './extension-host.ts';
export type { Extension, ExtensionDefinition, ExtensionModule, PartKind } from './extension.ts';
export { InstalledExtensions } from './installed-extensions.ts';
export { isShortcut, writeShortcut } from './shortcut.ts';
