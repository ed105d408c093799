import { customElement } from 'lit/decorators.js';
import { Dialog } from './dialog.ts';
import { textField } from './fields.ts';

/** Asks for one line of text. */
@customElement('lw-prompt')
export class PromptDialog extends Dialog<{ text: string }> {
  protected values;

  /** @param use Rejects, with the message to show, if the text will not do. */
  constructor(
    readonly heading: string,
    private readonly label: string,
    text: string,
    private readonly use: (text: string) => Promise<unknown>,
  ) {
    super();
    this.values = { text };
  }

  protected body() {
    return textField(this.label, this.bind('text'));
  }

  protected async submit() {
    await this.use(this.values.text);
    return undefined;
  }
}
