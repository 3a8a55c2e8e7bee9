import { createContext, type Context } from 'react';

/** Whether the chart is laid out for paper, where nothing scrolls. */
export const PrintContext: Context<boolean> = createContext(false);
