import { useContext, type HTMLAttributes, type ReactElement } from 'react';
import { StringsScope, type StringOverrides } from '../strings/index.ts';
import { ThemeContext, type Theme } from '../theme/theme.ts';
import { classNames } from './class-names.ts';

interface WidgetRootProps extends HTMLAttributes<HTMLDivElement> {
  /** Defaults to that of the enclosing widget or provider. */
  theme?: Theme | undefined;
  strings?: StringOverrides | undefined;
}

/** The outermost element of every widget: the scope of its styles, theme and strings. */
export function WidgetRoot(props: WidgetRootProps): ReactElement {
  const inherited = useContext(ThemeContext);
  const { theme = inherited, strings, className, children, ...attributes } = props;
  return (
    <div {...attributes} className={classNames('ph-root', className)} data-theme={theme}>
      <ThemeContext.Provider value={theme}>
        <StringsScope strings={strings}>{children}</StringsScope>
      </ThemeContext.Provider>
    </div>
  );
}
