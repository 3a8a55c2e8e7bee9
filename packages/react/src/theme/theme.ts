import { createContext, type Context } from 'react';

/** `auto` follows the visitor's system setting. */
export type Theme = 'light' | 'dark' | 'auto';

export const ThemeContext: Context<Theme> = createContext<Theme>('light');
