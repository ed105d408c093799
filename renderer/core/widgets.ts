import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { createElement, type IconNode } from 'lucide';

export const icon = (shape: IconNode) =>
  guard([shape], () => createElement(shape, { class: 'icon', 'aria-hidden': 'true' }));

export interface ButtonState {
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly hint?: string;
}

export function iconButton(
  label: string,
  shape: IconNode,
  run: () => void,
  state: ButtonState = {},
) {
  return html`<button
    type="button"
    class="tool"
    aria-label=${label}
    title=${state.hint ? `${label} (${state.hint})` : label}
    .ariaPressed=${state.pressed === undefined ? null : String(state.pressed)}
    ?disabled=${state.disabled}
    @click=${run}
  >
    ${icon(shape)}
  </button>`;
}

export function button(label: string, run: (event: Event) => void, disabled = false) {
  return html`<button type="button" ?disabled=${disabled} @click=${run}>${label}</button>`;
}

/** Its style sheet keeps it out of sight for the first 300 ms. */
export function progressBar(label: string, share: number | undefined, cancel?: () => void) {
  return html`<span class="progress">
    ${
      share === undefined
        ? html`<progress aria-label=${label}></progress>`
        : html`<progress aria-label=${label} .value=${share}></progress>`
    }
    <span>${label}</span>
    ${cancel && button('Stop', cancel)}
  </span>`;
}
