import { Chart, ConnectionForm, PortholeProvider } from '@porthole/react';
import '@porthole/react/styles.css';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('root')).render(
  <PortholeProvider url="/api">
    <Chart id={5} />
    <ConnectionForm type="postgres" />
  </PortholeProvider>,
);
