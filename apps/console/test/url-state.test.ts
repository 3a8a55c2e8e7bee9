import { expect, it } from 'vitest';
import { readDefinition } from '../src/charts/read-definition.ts';
import { readState, writeState } from '../src/dashboards/url-state.ts';

it('restores a dashboard from its address', () => {
  const state = {
    tab: 'markets',
    filters: { nation: ['Côte d’Ivoire & #1+', null], period: null },
    selections: { pie: { values: { a: 1 }, filters: [{ col: 'a', op: '==' as const, val: 1 }] } },
  };
  expect(readState(new URLSearchParams(writeState(state)))).toEqual(state);
  expect(writeState(readState(new URLSearchParams()))).toBe('');
});

it('keeps the sound parts of a damaged address', () => {
  const query =
    'tab=orders&filters={"region":["Eu&selections={"a":null,"b":{"values":{},"filters":[null]}}';
  expect(readState(new URLSearchParams(query))).toEqual({
    tab: 'orders',
    filters: {},
    selections: {},
  });
});

it('says what is wrong with a linked chart', () => {
  expect(readDefinition('{"type":"bar","query":{},"datasetId":9}', 2).datasetId).toBe(2);
  expect(() => readDefinition('{"type":"ba', 2)).toThrow('not valid JSON');
  expect(() => readDefinition('null', 2)).toThrow('"type" and a "query"');
  expect(() => readDefinition('{"type":"bar","query":{}}', undefined)).toThrow('no dataset');
});
