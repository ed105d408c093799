import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { ask, type Control } from '../core/ipc.ts';
import { Query } from '../core/query.ts';
import { store } from '../core/store.ts';
import { button } from '../core/widgets.ts';
import { Dialog } from './dialog.ts';
import { focusOk, radios, row, select, textField, type Binding } from './fields.ts';
import { previewView, summaryView } from './outcome.ts';

interface RangeValues {
  readonly mode: 'all' | 'current' | 'span' | 'list';
  readonly from: string;
  readonly to: string;
  readonly list: string;
  readonly parity: '' | 'odd' | 'even';
}

/** The one editor of page ranges. The main process says what a range comes to. */
@customElement('lw-page-range')
class PageRangeDialog extends Dialog<RangeValues> {
  readonly heading = 'Edit Page Range';
  protected values: RangeValues;

  private readonly resolved = new Query(this, {
    args: () => this.range ?? 'all',
    run: (range, control) => ask('resolveRange', range, control),
    delay: 100,
  });

  constructor(range = '') {
    super();
    const [, list = '', parity = ''] = /^(.*?)\s*(odd|even)?$/.exec(range) ?? [];
    const span = /^(\d+)-(\d+)$/.exec(list);
    this.values = {
      mode: span ? 'span' : list ? 'list' : 'all',
      from: span?.[1] ?? '1',
      to: span?.[2] ?? String(store.state.info?.pages.length ?? ''),
      list,
      parity: parity as RangeValues['parity'],
    };
  }

  /** Undefined for all pages. */
  get range(): string | undefined {
    const { mode, from, to, list, parity } = this.values;
    const pages = { all: '', current: store.state.page, span: `${from.trim()}-${to.trim()}`, list }[
      mode
    ];
    return mode === 'all' && !parity ? undefined : `${pages} ${parity}`.trim();
  }

  /** Typing in a field chooses the mode that it belongs to. */
  private choosing(mode: RangeValues['mode'], key: 'from' | 'to' | 'list'): Binding<string> {
    return {
      value: this.values[key],
      set: (value) => this.change({ ...this.values, mode, [key]: value }),
    };
  }

  protected body() {
    return [
      radios('Pages to use', this.bind('mode'), [
        ['all', 'All pages'],
        ['current', `Current page (${store.state.page})`],
        ['span', 'A span'],
        ['list', 'A list'],
      ]),
      row(
        textField('From', this.choosing('span', 'from')),
        textField('To', this.choosing('span', 'to')),
      ),
      textField('List', this.choosing('list', 'list'), {
        placeholder: '1-3,7,10- or page labels such as iv-xii',
      }),
      select('Of these', this.bind('parity'), [
        ['', 'Odd and even pages'],
        ['odd', 'Odd pages only'],
        ['even', 'Even pages only'],
      ]),
      previewView(this.resolved, (text) => summaryView('forecast', text, []), this.error),
    ];
  }

  protected async submit(control: Control) {
    await ask('resolveRange', this.range, control);
    return undefined;
  }
}

/** @param whenUnset What no range means to the command. */
export function pageRangeField(
  { value, set }: Binding<string | undefined>,
  whenUnset = 'All pages',
) {
  const edit = async ({ target }: Event) => {
    const dialog = new PageRangeDialog(value);
    if (!(await dialog.show())) return;
    set(dialog.range);
    focusOk(target);
  };
  return row(
    html`<div class="field">
      <span>Page range</span><span class="value">${value ?? whenUnset}</span>
    </div>`,
    button('Edit Page Range...', (event) => void edit(event)),
  );
}
