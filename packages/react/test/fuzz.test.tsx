import { fuzz, isPlainError, SOUND } from '@porthole/test-support/fuzz';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { fromD3Format } from '../src/chart/format/d3-format.ts';
import { parseFormula } from '../src/chart/plot/overlays/formula.ts';
import { Markdown } from '../src/dashboard/markdown.tsx';

const never = () => false;

it('formulas', async () => {
  expect(
    await fuzz(
      ['y = 2x + 10', 'sqrt(abs(x)) ** -1.5e2 / (pi - ln(x))'],
      (text) => parseFormula(text)(3),
      isPlainError,
    ),
  ).toEqual(SOUND);
});

it('number formats', async () => {
  const format = (text: string) => new Intl.NumberFormat('en', fromD3Format(text)).format(1234.5);
  expect(await fuzz(['$,.2f', '+.0%', '.3~s', '(,d', '.25r', '.99e'], format, never)).toEqual(
    SOUND,
  );
});

it("a dashboard's text, which never becomes a script", async () => {
  const valid = [
    '# Title\n\n- **bold** and _soft_ `code`\n1. [link](https://example.com/a?b=1)',
    '[x](javascript:alert(1)) <script>alert(1)</script> ![a](data:text/html,x)',
  ];
  const draw = (text: string) => {
    const html = renderToStaticMarkup(<Markdown text={text} />);
    expect(html).not.toMatch(/<script|(href|src)="\s*(javascript|data):/i);
    return html;
  };
  expect(await fuzz(valid, draw, never)).toEqual(SOUND);
});
