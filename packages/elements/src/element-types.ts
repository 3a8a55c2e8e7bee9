import type {
  ChartData,
  ChartDefinition,
  DashboardData,
  DashboardState,
  GetToken,
  PortholeError,
  SqlPage,
} from '@porthole/client';
import type {
  AskResult,
  Connection,
  Dataset,
  FormValues,
  QueryFilter,
  SavedChart,
  SavedDashboard,
  TimeGrain,
} from '@porthole/protocol';

export interface CommonProperties {
  url: string;
  tokenUrl: string;
  getToken: GetToken;
  theme: 'light' | 'dark' | 'auto';
  locale: string;
  timeZone: string;
  strings: Record<string, string | ((...values: never[]) => string) | undefined>;
}

export interface ChartProperties {
  chartId: number;
  definition: ChartDefinition;
  filters: QueryFilter[];
  timeRange: string;
  timeGrain: TimeGrain;
  heading: string;
  menu: boolean;
  selectable: boolean;
  selected: Record<string, unknown>;
  initialData: ChartData;
}

export interface DashboardProperties {
  dashboardId: number | string;
  state: DashboardState;
  filters: QueryFilter[];
  heading: string;
  editable: boolean;
  print: boolean;
  initialData: DashboardData;
}

export interface ExplorerProperties {
  datasetId: number;
  chartId: number;
  defaultValue: ChartDefinition;
}

export interface ConnectionFormProperties {
  connectionId: number;
  type: string;
  cancellable: boolean;
}

export interface DatabaseProperties {
  connectionId: number;
  defaultConnectionId: number;
  database: string;
  schema: string;
  transport: 'rest' | 'mcp';
}

interface ConnectionDraft {
  type: string | undefined;
  configuration: FormValues;
  valid: boolean;
}

interface Point {
  values: Record<string, unknown>;
  filters: QueryFilter[];
}

/** Listeners for the events whose details are given by their names after `porthole-`. */
interface Listeners<Details> {
  addEventListener<Name extends keyof Details & string>(
    type: `porthole-${Name}`,
    listener: (event: CustomEvent<Details[Name]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof Details & string>(
    type: `porthole-${Name}`,
    listener: (event: CustomEvent<Details[Name]>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

type Settable<Properties> = { [Name in keyof Properties]?: Properties[Name] | null | undefined };

type WidgetElement<Properties, Details> = Listeners<Details & { error: PortholeError }> &
  HTMLElement &
  Settable<CommonProperties & Properties>;

declare global {
  interface HTMLElementTagNameMap {
    'porthole-chart': WidgetElement<ChartProperties, { select: Point }>;
    'porthole-dashboard': WidgetElement<
      DashboardProperties,
      {
        'state-change': DashboardState;
        select: Point & { chartId: number };
        saved: SavedDashboard;
        ready: null;
      }
    >;
    'porthole-explorer': WidgetElement<
      ExplorerProperties,
      { change: ChartDefinition; saved: SavedChart }
    >;
    'porthole-sql-editor': WidgetElement<
      DatabaseProperties & { defaultValue: string },
      { change: string; result: SqlPage; saved: Dataset }
    >;
    'porthole-ask': WidgetElement<DatabaseProperties, { answer: AskResult & { question: string } }>;
    'porthole-connection-form': WidgetElement<
      ConnectionFormProperties,
      { change: ConnectionDraft; saved: Connection; cancel: null }
    >;
  }
}
