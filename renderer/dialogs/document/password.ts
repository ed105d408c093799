import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Dialog } from '../dialog.ts';
import { textField } from '../fields.ts';

@customElement('lw-password')
export class PasswordDialog extends Dialog<{ password: string }> {
  protected values = { password: '' };

  /** @param tryPassword Rejects, with the message to show, if the password is wrong. */
  constructor(
    readonly heading: string,
    private readonly reason: string,
    private readonly tryPassword: (password: string) => Promise<unknown>,
  ) {
    super();
  }

  protected body() {
    return [
      html`<p>${this.reason}</p>`,
      textField('Password', this.bind('password'), { type: 'password' }),
    ];
  }

  protected async submit() {
    const { password } = this.values;
    this.change({ password: '' });
    await this.tryPassword(password);
    return undefined;
  }
}
