import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toSource } from '../src/embed/snippets.ts';

it('writes any name or value as code that means the same', () => {
  const hostile = fc.constantFrom("it's", '`${x}`', 'a\\', 'a\n', '</script>', '__proto__');
  const values = fc.oneof(fc.jsonValue(), fc.dictionary(hostile, hostile));
  fc.assert(
    fc.property(values, (value) => {
      const read = runInThisContext(`(${toSource(value)})`);
      expect(JSON.stringify(read)).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  );
});
