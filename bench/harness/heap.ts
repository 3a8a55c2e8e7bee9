import type { CDPSession } from 'playwright';

interface Snapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

export interface Heap {
  kilobytes: number;
  /** The part that is the engine's compiled code, which grows as functions become hot. */
  codeKilobytes: number;
}

async function codeBytes(devtools: CDPSession): Promise<number> {
  let text = '';
  const append = ({ chunk }: { chunk: string }): void => void (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes } = JSON.parse(text) as Snapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (types[0][Number(nodes[at + type])] === 'code') bytes += Number(nodes[at + size]);
  }
  return bytes;
}

/** A page's JavaScript heap, once its garbage is collected. */
export async function measureHeap(devtools: CDPSession): Promise<Heap> {
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return { kilobytes: usedSize / 1000, codeKilobytes: (await codeBytes(devtools)) / 1000 };
}
