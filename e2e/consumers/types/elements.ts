// A TypeScript host of the built elements. It is compiled, and never run.
import '@porthole/elements';

const dashboard = document.createElement('porthole-dashboard');
dashboard.dashboardId = 'sample';
dashboard.state = { tab: 'markets' };
dashboard.addEventListener('porthole-saved', ({ detail }) => detail.dashboard_title.trim());
dashboard.addEventListener('porthole-error', ({ detail }) => detail.code.trim());
dashboard.addEventListener('click', (event) => event.clientX);
// @ts-expect-error There is no such theme.
dashboard.theme = 'blue';

const explorer = document.querySelector('porthole-explorer');
explorer?.addEventListener('porthole-saved', ({ detail }) => {
  // @ts-expect-error A chart was saved.
  return detail.dashboard_title;
});
