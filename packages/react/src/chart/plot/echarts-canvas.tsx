import { TooltipComponent } from 'echarts/components';
import { init, use as register, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import type { ChartViewProps } from '../chart-types.ts';
import type { Drawing, Hit } from './drawing.ts';

export type Pieces = Extract<Parameters<typeof register>[0], unknown[]>;

interface EChartsCanvasProps extends Pick<ChartViewProps, 'onPick'> {
  /** The parts of ECharts that the drawing uses. */
  pieces: Pieces;
  draw: (width: number, height: number) => Drawing;
  onResize: () => void;
  /** Told of the instance, and of its end. */
  onChart: (chart: EChartsType | undefined) => void;
}

function placeOf(chart: EChartsType, { clientX, clientY }: MouseEvent): number[] | undefined {
  const { left, top, width } = chart.getDom().getBoundingClientRect();
  // A host may have scaled the widget.
  const scale = chart.getWidth() / width;
  const pixel = [(clientX - left) * scale, (clientY - top) * scale];
  const grid = { gridIndex: 0 };
  return chart.containPixel(grid, pixel) ? chart.convertFromPixel(grid, pixel) : undefined;
}

/** One ECharts instance, as large as its parent. */
export function EChartsCanvas(props: EChartsCanvasProps): ReactElement {
  const { pieces, draw, onResize } = props;
  const latest = useLatest(props);
  const element = useRef<HTMLDivElement>(null);
  const live = useRef<{ chart?: EChartsType; drawing?: Drawing; hit?: Hit | undefined }>({});
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);

  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return undefined;
    const measure = (): void => {
      setWidth(box.clientWidth);
      setHeight(box.clientHeight);
    };
    const observer = new ResizeObserver(() => {
      measure();
      onResize();
    });
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [onResize]);

  useLayoutEffect(() => {
    const box = element.current;
    const { onChart } = latest.current;
    // It bubbles here after ECharts has said which mark, if any, was hit.
    function pick(event: MouseEvent): void {
      const { chart, drawing, hit } = live.current;
      const { onPick } = latest.current;
      live.current.hit = undefined;
      const values = onPick && chart && drawing?.valuesAt(hit, placeOf(chart, event));
      if (!values || Object.keys(values).length === 0) return;
      event.preventDefault();
      chart.dispatchAction({ type: 'hideTip' });
      onPick(values, event.type === 'click' ? 'select' : 'detail');
    }
    box?.addEventListener('click', pick);
    box?.addEventListener('contextmenu', pick);
    return () => {
      box?.removeEventListener('click', pick);
      box?.removeEventListener('contextmenu', pick);
      live.current.chart?.dispose();
      live.current = {};
      onChart(undefined);
    };
  }, [latest]);

  useLayoutEffect(() => {
    // In a hidden tab there is no size to draw at yet.
    if (!element.current || width === 0 || height === 0) return;
    let { chart } = live.current;
    if (!chart) {
      register([CanvasRenderer, TooltipComponent, ...pieces]);
      chart = init(element.current, null, { width, height });
      for (const type of ['click', 'contextmenu'] as const) {
        chart.on(type, 'series', ({ seriesIndex = 0, dataIndex }) => {
          live.current.hit = { seriesIndex, dataIndex };
        });
      }
      live.current.chart = chart;
      latest.current.onChart(chart);
    } else if (chart.getWidth() !== width || chart.getHeight() !== height) {
      chart.resize({ width, height });
    }
    const drawing = draw(width, height);
    live.current.drawing = drawing;
    // Not progressive: an image taken at once would miss the later marks.
    chart.setOption(
      { useUTC: true, animation: false, progressive: 0, ...drawing.option },
      { notMerge: true },
    );
  }, [pieces, draw, width, height, latest]);

  return <div ref={element} className="ph-chart-canvas" aria-hidden="true" />;
}
