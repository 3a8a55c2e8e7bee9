import type { ExtensionContext } from '@porthole/extension-kit';
import { Lollipop } from './lollipop.tsx';

export function activate(context: ExtensionContext): void {
  context.chartTypes.register('lollipop', Lollipop);
}
