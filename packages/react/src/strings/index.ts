export { StringsScope, useStrings, type StringOverrides, type StringTable } from './strings.tsx';
