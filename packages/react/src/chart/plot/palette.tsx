import { useCallback, useLayoutEffect, useRef, useState, type ReactElement } from 'react';

const SERIES_COLORS = 8;
/** Each further round of the colours is paler. Matches .ph-swatch[data-round]. */
const OPACITIES = [1, 0.6, 0.35];

export interface Palette {
  series: string[];
  label: string;
  grid: string;
  axis: string;
  fontFamily: string;
  fontSize: number;
}

export function seriesPaint(palette: Palette, index: number): { color: string; opacity: number } {
  return {
    color: palette.series[index % SERIES_COLORS] ?? palette.label,
    opacity: OPACITIES[Math.floor(index / SERIES_COLORS)] ?? 1,
  };
}

export function swatchAttributes(index: number): Record<string, string> {
  return {
    'data-color': String((index % SERIES_COLORS) + 1),
    'data-round': String(Math.floor(index / SERIES_COLORS)),
  };
}

const PROBES = [
  'label',
  'grid',
  'axis',
  ...Array.from({ length: SERIES_COLORS }, (_, index) => index + 1),
];

function readPalette(probes: HTMLElement): Palette {
  const [label = '', grid = '', axis = '', ...series] = [...probes.children].map(
    (probe) => getComputedStyle(probe).color,
  );
  const { fontFamily, fontSize } = getComputedStyle(probes);
  return { series, label, grid, axis, fontFamily, fontSize: Number.parseFloat(fontSize) || 12 };
}

/**
 * A canvas cannot use CSS variables, so hidden elements wear them and are read back. Their colours
 * have a transition, which reports every change: a prop, a class far above, the system's setting.
 */
export function usePalette(): {
  palette: Palette | undefined;
  probes: ReactElement;
  reread: () => void;
} {
  const element = useRef<HTMLDivElement>(null);
  const [palette, setPalette] = useState<Palette>();
  const reread = useCallback(() => {
    if (!element.current) return;
    const next = readPalette(element.current);
    setPalette((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
  }, []);
  useLayoutEffect(reread, [reread]);

  const probes = (
    <div ref={element} className="ph-palette" onTransitionEnd={reread}>
      {PROBES.map((color) => (
        <span key={color} className="ph-swatch" data-color={color} />
      ))}
    </div>
  );
  return { palette, probes, reread };
}
