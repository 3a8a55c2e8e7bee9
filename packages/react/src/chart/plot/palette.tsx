import { useCallback, useLayoutEffect, useRef, useState, type ReactElement } from 'react';

const SERIES_COLORS = 8;
/** Each further round of the colours is paler. Matches .ph-swatch[data-round]. */
const OPACITIES = [1, 0.6, 0.35];

export interface Palette {
  series: string[];
  label: string;
  grid: string;
  axis: string;
  text: string;
  surface: string;
  fontFamily: string;
  fontSize: number;
  isRtl: boolean;
}

/** How a series is told from the others. */
export interface Swatch {
  /** Its place among the theme's colours. With none it is grey. */
  color: number | undefined;
  isDashed?: boolean | undefined;
}

export interface Paint {
  color: string;
  opacity: number;
}

export function seriesPaint(palette: Palette, index: number | undefined): Paint {
  if (index === undefined) return { color: palette.label, opacity: 1 };
  return {
    color: palette.series[index % SERIES_COLORS] ?? palette.label,
    opacity: OPACITIES[Math.floor(index / SERIES_COLORS)] ?? 1,
  };
}

export function swatchAttributes({ color, isDashed }: Swatch): Record<string, string> {
  return {
    'data-color': color === undefined ? 'label' : String((color % SERIES_COLORS) + 1),
    'data-round': String(Math.floor((color ?? 0) / SERIES_COLORS)),
    ...(isDashed && { 'data-dashed': '' }),
  };
}

const PROBES = [
  'direction',
  'label',
  'grid',
  'axis',
  'text',
  'surface',
  ...Array.from({ length: SERIES_COLORS }, (_, index) => index + 1),
];

let pixel: CanvasRenderingContext2D | null | undefined;

/** ECharts blends and lightens colours, and cannot read those such as oklch(). */
function toRgb(color: string): string {
  if (color.startsWith('rgb')) return color;
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return color;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha = 255] = pixel.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
}

function readPalette(probes: HTMLElement): Palette {
  const [, label = '', grid = '', axis = '', text = '', surface = '', ...series] = [
    ...probes.children,
  ].map((probe) => toRgb(getComputedStyle(probe).color));
  const style = getComputedStyle(probes);
  return {
    series,
    label,
    grid,
    axis,
    text,
    surface,
    fontFamily: style.fontFamily,
    fontSize: Number.parseFloat(style.fontSize) || 12,
    isRtl: style.direction === 'rtl',
  };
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
