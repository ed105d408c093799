import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { ChevronDown, ChevronRight } from 'lucide';
import { icon } from '../../core/widgets.ts';
import type { TreeRow } from './tree.ts';

export interface RowState {
  /** Undefined for a row that cannot be opened. */
  readonly expanded: boolean | undefined;
  readonly toggle: () => void;
  /** Given while the row is being renamed. It gets the new title, or undefined to cancel. */
  readonly renamed?: (title: string | undefined) => void;
}

const INDENT = 14;
const DEEPEST_INDENT = 12;

function takeFocus(input: Element | undefined): void {
  if (!(input instanceof HTMLInputElement)) return;
  requestAnimationFrame(() => {
    input.focus();
    input.select();
  });
}

function titleInput(title: string, renamed: (title: string | undefined) => void) {
  // An input drops line breaks, so an untouched title must not be written back.
  const finish = ({ target }: Event) => {
    const { value } = target as HTMLInputElement;
    renamed(value === title.replace(/[\r\n]/g, '') ? undefined : value);
  };
  const keyPressed = (event: KeyboardEvent) => {
    if (event.key === 'Enter' && !event.isComposing) finish(event);
    else if (event.key === 'Escape') renamed(undefined);
  };
  const keep = (event: Event) => event.stopPropagation();
  return html`<input
    class="label"
    aria-label="Title"
    .value=${title}
    ${ref(takeFocus)}
    @keydown=${keyPressed}
    @blur=${finish}
    @click=${keep}
    @dblclick=${keep}
  />`;
}

export function bookmarkRow(
  { title, level, page, bold, italic, colour }: TreeRow,
  { expanded, toggle, renamed }: RowState,
) {
  const toggled = (event: Event) => {
    if (expanded === undefined) return;
    event.stopPropagation();
    if (event.type === 'click') toggle();
  };
  const indent = `margin-left: ${Math.min(level - 1, DEEPEST_INDENT) * INDENT - 4}px`;
  const font = `font-weight: ${bold ? 700 : 400}; font-style: ${italic ? 'italic' : 'normal'}`;
  // The colour is a swatch, as a title in the document's own colour may be unreadable in a theme.
  return html`<span class="glyph twisty" .style=${indent} @click=${toggled} @dblclick=${toggled}>
      ${expanded === undefined ? undefined : icon(expanded ? ChevronDown : ChevronRight)}
    </span>
    ${colour && html`<span class="swatch" .style=${`background: ${colour}`}></span>`}
    ${renamed ? titleInput(title, renamed) : html`<span class="label" title=${title} .style=${font}>${title}</span>`}
    <span class="aside">${page}</span>`;
}
