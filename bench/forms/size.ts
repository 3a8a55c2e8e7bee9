import { bundle, gzipKilobytes } from '../harness/bundle.ts';
import type { Figure, Section } from '../harness/figures.ts';
import { CONTENDERS, fileOf } from './contenders.ts';

const REACT = /^react(-dom)?(\/|$)/;

export async function measureSize(): Promise<Section> {
  const figures: Figure[] = [];
  for (const name of CONTENDERS) {
    const files = await bundle(fileOf(name, 'entries'), [REACT]);
    figures.push({
      name,
      value: gzipKilobytes(files),
      unit: 'kB',
      target: name === 'Porthole' ? { atMost: 75 } : undefined,
      note: `of which CSS ${gzipKilobytes(files, '.css').toFixed(1)}`,
    });
  }
  return { title: 'Size: gzip, all chunks, without React', figures };
}
