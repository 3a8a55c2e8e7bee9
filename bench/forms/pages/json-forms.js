import { createElement } from 'react';
import { JsonForms, vanillaCells, vanillaRenderers } from '../entries/json-forms.js';
import { report, schema, show } from './long-list.js';

show(
  createElement(JsonForms, {
    schema,
    data: {},
    renderers: vanillaRenderers,
    cells: vanillaCells,
    onChange: ({ data }) => report(data),
  }),
);
