// A build entry of its own, so that a page with only a chart downloads no conversation.
export { Ask, type AskProps } from './ask/ask.tsx';
export { useAsk, type UseAskOptions, type UseAskResult } from './ask/use-ask.ts';
