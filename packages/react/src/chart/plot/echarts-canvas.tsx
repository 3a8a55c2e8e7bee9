import { GridComponent, TooltipComponent } from 'echarts/components';
import { init, use as register, type EChartsCoreOption, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';

interface EChartsCanvasProps {
  /** Registers the series types that `option` uses. */
  install: () => void;
  option: (width: number) => EChartsCoreOption;
  onResize: () => void;
}

/** One ECharts instance, as large as its parent. */
export function EChartsCanvas({ install, option, onResize }: EChartsCanvasProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType | undefined>(undefined);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });

  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return undefined;
    const measure = (): void => setSize({ width: box.clientWidth, height: box.clientHeight });
    const observer = new ResizeObserver(() => {
      measure();
      onResize();
    });
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [onResize]);

  useLayoutEffect(
    () => () => {
      chart.current?.dispose();
      chart.current = undefined;
    },
    [],
  );

  useLayoutEffect(() => {
    // In a hidden tab there is no size to draw at yet.
    if (!element.current || width === 0 || height === 0) return;
    if (!chart.current) {
      register([CanvasRenderer, GridComponent, TooltipComponent]);
      install();
      chart.current = init(element.current, null, { width, height });
    } else if (chart.current.getWidth() !== width || chart.current.getHeight() !== height) {
      chart.current.resize({ width, height });
    }
    chart.current.setOption(option(width), { notMerge: true });
  }, [install, option, width, height]);

  return <div ref={element} className="ph-chart-canvas" aria-hidden="true" />;
}
