import { LitElement } from 'lit';
import { store } from './store.ts';

/** Renders into the light DOM, under the shared style sheet, and again when the store changes. */
export class Component extends LitElement {
  private unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = store.subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Puts the keyboard on the first match, once it is rendered. */
  async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    const element = this.querySelector<HTMLElement>(selector);
    element?.focus();
    if (element instanceof HTMLInputElement) element.select();
  }
}
