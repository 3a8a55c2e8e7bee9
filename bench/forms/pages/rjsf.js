import { createElement } from 'react';
import { Form, validator } from '../entries/rjsf.js';
import { report, schema, show } from './long-list.js';

show(createElement(Form, { schema, validator, onChange: ({ formData }) => report(formData) }));
