import { createElement } from 'react';
import { DynamicForm } from '../entries/porthole.js';
import { report, schema, show } from './long-list.js';

const table = { ...schema.properties.table, 'x-dynamic': true, 'x-dependsOn': [] };
const loadSchema = async () => ({ ...schema, properties: { table } });

show(createElement(DynamicForm, { loadSchema, onChange: report }));
