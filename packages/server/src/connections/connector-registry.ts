import type { Connector } from '@porthole/connectors';
import type { ConnectorSummary } from '@porthole/protocol';
import { badRequest, forbidden } from '../http/api-error.ts';

/** The warehouse types, and which of them a tenant may use. */
export class ConnectorRegistry {
  readonly #connectors: Map<string, Connector>;
  readonly #allowTenantFiles: boolean;

  constructor(connectors: Connector[], allowTenantFiles: boolean) {
    this.#connectors = new Map(connectors.map((connector) => [connector.type, connector]));
    this.#allowTenantFiles = allowTenantFiles;
  }

  /** Gives a function that takes it away again. */
  add(connector: Connector): () => void {
    if (this.#connectors.has(connector.type))
      throw new Error(`There is already a connector of type "${connector.type}".`);
    this.#connectors.set(connector.type, connector);
    return () => void this.#connectors.delete(connector.type);
  }

  /** With no access check. */
  get(type: string): Connector | undefined {
    return this.#connectors.get(type);
  }

  list(tenantId: string | null): ConnectorSummary[] {
    return [...this.#connectors.values()]
      .filter((connector) => this.#isAllowed(connector, tenantId))
      .map(({ type, name, description = '' }) => ({ type, name, description }));
  }

  require(type: string, tenantId: string | null): Connector {
    const connector = this.#connectors.get(type);
    if (!connector) {
      const known = this.list(tenantId).map((one) => one.type);
      throw badRequest(
        `There is no connector of type "${type}". Use one of: ${known.join(', ')}.`,
        {
          field: 'type',
        },
      );
    }
    if (this.#isAllowed(connector, tenantId)) return connector;
    throw forbidden(
      `${connector.name} reads files on the server, which the operator has not allowed for tenants.`,
    );
  }

  #isAllowed(connector: Connector, tenantId: string | null): boolean {
    return !connector.readsLocalFiles || tenantId === null || this.#allowTenantFiles;
  }
}
