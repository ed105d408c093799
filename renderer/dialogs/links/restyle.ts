import { customElement } from 'lit/decorators.js';
import type { RestyleOptions } from '../../../main/links/restyle.ts';
import { EditDialog } from '../edit-dialog.ts';
import { checkbox, numberField, row, select, textField, type Choices } from '../fields.ts';
import { changesView } from '../outcome.ts';
import { pageRangeField } from '../page-range.ts';
import { BORDER_STYLES, HIGHLIGHTS, lastAppearance, ZOOMS } from '../view-fields.ts';

const orUnchanged = <T>(choices: Choices<T>): Choices<T | undefined> => [
  [undefined, 'Unchanged'],
  ...choices,
];

@customElement('lw-restyle')
export class RestyleDialog extends EditDialog<'restyleLinks', RestyleOptions> {
  readonly heading = 'Change Appearance And Zoom';
  protected readonly editName = 'restyleLinks';
  protected override readonly wide = true;
  protected values: RestyleOptions = {};

  protected options() {
    return this.values;
  }

  protected body() {
    const { value: chosen, set } = this.bind('colour');
    const colour = chosen ?? lastAppearance.value.colour;
    return [
      row(
        numberField('Border width (0 for none)', this.bind('width'), {
          min: 0,
          blank: 'Unchanged',
        }),
        select('Style', this.bind('style'), orUnchanged(BORDER_STYLES)),
        select('Highlight', this.bind('highlight'), orUnchanged(HIGHLIGHTS)),
      ),
      row(
        select('Zoom', this.bind('zoom'), orUnchanged(ZOOMS)),
        select(
          'Other files open in',
          this.bind('newWindow'),
          orUnchanged([
            [true, 'A new window'],
            [false, 'The same window'],
          ]),
        ),
        textField('Colour', { value: colour, set }, { type: 'color' }),
      ),
      checkbox('Change the colour', {
        value: chosen !== undefined,
        set: (on) => set(on ? colour : undefined),
      }),
      pageRangeField(this.bind('pages')),
      this.forecast(changesView),
    ];
  }
}
