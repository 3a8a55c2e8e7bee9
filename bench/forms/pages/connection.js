import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ConnectionForm, PortholeProvider } from '../entries/porthole.js';

const form = createElement(ConnectionForm, { type: 'postgres' });
createRoot(document.getElementById('root')).render(
  createElement(PortholeProvider, { url: '/api' }, form),
);
