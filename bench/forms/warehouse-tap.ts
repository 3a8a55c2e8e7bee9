import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

export interface WarehouseTap extends Disposable {
  port: number;
  /** Keeps the warehouse's answers back, until the returned function is called. */
  hold(): () => void;
  /** When the last bytes that hold the marker passed, as `Date.now()` gives it. */
  answeredAt(): number;
}

/** A relay in front of a warehouse, which sees its answer before the driver does. */
export async function tapWarehouse(port: number, marker: string): Promise<WarehouseTap> {
  const sockets: Socket[] = [];
  let released = Promise.resolve();
  let answeredAt = NaN;

  const server = createServer({ noDelay: true }, (client) => {
    const warehouse = connect({ host: '127.0.0.1', port, noDelay: true });
    sockets.push(client, warehouse);
    client.on('error', () => warehouse.destroy()).pipe(warehouse);
    warehouse.on('error', () => client.destroy()).on('end', () => client.end());
    warehouse.on('data', (bytes) => {
      void released.then(() => {
        if (bytes.includes(marker)) answeredAt = Date.now();
        client.write(bytes);
      });
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    hold() {
      const { promise, resolve } = Promise.withResolvers<void>();
      released = promise;
      return resolve;
    },
    answeredAt: () => answeredAt,
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
