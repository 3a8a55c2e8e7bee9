// A build entry of its own, so that a page with only a chart downloads no dashboard.
export { Dashboard, type DashboardProps } from './dashboard/dashboard.tsx';
export {
  useDashboard,
  type UseDashboardOptions,
  type UseDashboardResult,
} from './dashboard/use-dashboard.ts';
