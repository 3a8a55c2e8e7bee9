import { attributeOf } from './inputs.ts';
import { adoptStyles } from './styles.ts';
import { commonInputs, WidgetView } from './widget-view.tsx';
import type { Outputs, Widget } from './widget.ts';

/** Registers a widget's element, unless an earlier copy of the script has. */
export function defineElement(widget: Widget): void {
  if (customElements.get(widget.tag)) return;
  const properties = Object.keys({ ...commonInputs, ...widget.inputs });
  const propertyOf = new Map(properties.map((name) => [attributeOf(name), name]));

  class PortholeElement extends HTMLElement {
    static observedAttributes = [...propertyOf.keys()];

    static {
      for (const name of properties) {
        Object.defineProperty(this.prototype, name, {
          get(this: PortholeElement): unknown {
            return this.#given.get(name);
          },
          set(this: PortholeElement, value: unknown): void {
            this.#set(name, value);
          },
        });
      }
    }

    readonly #shadow = this.attachShadow({ mode: 'open' });
    /** For each input, its attribute or its property, whichever was set last. */
    readonly #given = new Map<string, unknown>();
    /** Attributes that an upgrade is about to report, and that an early property outranks. */
    readonly #outranked = new Set<string>();
    #view: WidgetView | undefined;
    #isScheduled = false;

    readonly #outputs: Outputs = {
      emit: (name) => (detail) => {
        const init = { detail, bubbles: true, composed: true };
        this.dispatchEvent(new CustomEvent(`porthole-${name}`, init));
      },
      keep: (name, value) => this.#set(name, value),
    };

    constructor() {
      super();
      adoptStyles(this.#shadow);
      // A property that was set before the element was defined hides the accessor.
      for (const name of properties.filter((one) => Object.hasOwn(this, one))) {
        this.#given.set(name, Reflect.get(this, name));
        Reflect.deleteProperty(this, name);
        if (this.hasAttribute(attributeOf(name))) this.#outranked.add(name);
      }
    }

    connectedCallback(): void {
      this.#schedule();
    }

    disconnectedCallback(): void {
      this.#schedule();
    }

    attributeChangedCallback(attribute: string, _before: unknown, value: string | null): void {
      const name = propertyOf.get(attribute);
      if (name && !this.#outranked.delete(name)) this.#set(name, value ?? undefined);
    }

    #set(name: string, value: unknown): void {
      if (Object.is(this.#given.get(name), value)) return;
      this.#given.set(name, value);
      this.#schedule();
    }

    /** Changes that are made together are drawn together, and a move keeps the widget's state. */
    #schedule(): void {
      if (this.#isScheduled) return;
      this.#isScheduled = true;
      queueMicrotask(() => {
        this.#isScheduled = false;
        if (this.isConnected) {
          this.#view ??= new WidgetView(this.#shadow, widget, this.#given, this.#outputs);
          void this.#view.update();
        } else {
          this.#view?.close();
          this.#view = undefined;
        }
      });
    }
  }

  customElements.define(widget.tag, PortholeElement);
}
