import widgetStyles from '@porthole/react/styles.css?inline';

const HOST_STYLES = ':host{display:block;min-inline-size:0}:host([hidden]){display:none}';

let sheet: CSSStyleSheet | undefined;

/** One constructed sheet for every element. `style-src 'self'` would refuse a `<style>`. */
export function adoptStyles(shadow: ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(HOST_STYLES + widgetStyles);
  }
  shadow.adoptedStyleSheets = [sheet];
}
