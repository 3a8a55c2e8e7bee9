import { expect, it } from 'vitest';
import { matchesGlob } from '../../src/extensions/glob.ts';
import { isShortcut, writeShortcut } from '../../src/extensions/shortcut.ts';
import { evaluateWhen } from '../../src/extensions/when.ts';

const keys = new Map(Object.entries({ on: true, off: false, type: 'big number', id: 7 }));

it.for([
  ['on', true],
  ['missing || constructor', false],
  ['!off&&on', true],
  ['on || off && off', true],
  ['(on || off) && off', false],
  ['!(on && off)', true],
  ["type == 'big number'", true],
  ['type !== "big number"', false],
  ['id == 7 && off == false', true],
])('reads "%s" as %s', ([clause, holds]) => expect(evaluateWhen(clause, keys)).toBe(holds));

it.for([
  ['on &&', 'ends too soon'],
  ['(on', 'ends too soon'],
  ['on & off', 'unexpected &'],
  ['alert(1)', 'unexpected ('],
  ["type == 'big", "unexpected '"],
])('refuses "%s"', ([clause, why]) => expect(() => evaluateWhen(clause, keys)).toThrow(why));

it.for([
  ['order*', 'ORDERS', true],
  ['**/*_fact', 'sales_fact', true],
  ['order?', 'order', false],
  ['a.b', 'axb', false],
  [`${'*a'.repeat(100)}b`, 'a'.repeat(250), false],
])('matches glob %#', ([glob, name, matches]) => expect(matchesGlob(glob, name)).toBe(matches));

it('reads Mod by platform, and a key by its place only when it types no letter', () => {
  const none = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
  const press = (key, code, held) => ({ ...none, key, code, ...held });
  const control = press('F', 'KeyF', { ctrlKey: true, shiftKey: true });
  expect(isShortcut('mod + shift + f', control, false)).toBe(true);
  expect(isShortcut('Mod+Shift+F', control, true)).toBe(false);
  expect(isShortcut('Mod+F', control, false)).toBe(false);
  expect(isShortcut('Alt+F', press('ƒ', 'KeyF', { altKey: true }), true)).toBe(true);
  expect(isShortcut('Alt+Q', press('a', 'KeyQ', { altKey: true }), false)).toBe(false);
  expect([true, false].map((isMac) => writeShortcut('Mod+Shift+f', isMac))).toEqual([
    '⇧⌘F',
    'Ctrl+Shift+F',
  ]);
});
