import { version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './app.jsx';

const container = document.querySelector('#root');
document.documentElement.dataset.react = version;
hydrateRoot(container, <App {...JSON.parse(container.dataset.props)} />);
