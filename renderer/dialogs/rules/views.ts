// The parts of the editor of rules: the table, the options of one rule, and its matches.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { Trash2 } from 'lucide';
import { capitalised, counted, grouped } from '../../../main/base/wording.ts';
import type { Settings } from '../../../main/generate/rule-file.ts';
import type { RuleKind, RuleRow } from '../../../main/generate/rule-table.ts';
import type { Trial } from '../../../main/generate/rule-trial.ts';
import { iconButton } from '../../core/widgets.ts';
import { checkbox, dropDown, part, textField, type Binding } from '../fields.ts';
import { errorView, tableView } from '../outcome.ts';

/** The heading of each column, and what an empty cell of the current rule shows. */
export const COLUMNS = {
  links: [
    ['Find', 'Words, or a pattern'],
    ['Page or @name', '12, \\1 or @name'],
    ['File or web address', 'This document'],
  ],
  bookmarks: [
    ['Find', 'Words, or a pattern'],
    ['Level', '1'],
    ['Title', 'The words that are found'],
  ],
} as const;

interface Line {
  readonly index: number;
  readonly rule: Binding<RuleRow>;
  readonly trial: Trial | undefined;
  readonly isCurrent: boolean;
  readonly enter: () => void;
  readonly remove: () => void;
}

export function ruleLine(kind: RuleKind, { index, rule, trial, isCurrent, enter, remove }: Line) {
  const texts = [rule.value.pattern, ...rule.value.gives];
  const typed = (column: number, { target }: Event) => {
    const [pattern = '', first = '', second = ''] = texts.with(
      column,
      (target as HTMLInputElement).value,
    );
    rule.set({ ...rule.value, pattern, gives: [first, second] });
  };
  return html`<tr
    class=${isCurrent ? 'current' : ''}
    data-rule=${index}
    @focusin=${enter}
    @click=${enter}
  >
    ${COLUMNS[kind].map(
      ([heading, placeholder], column) =>
        html`<td>
          <input
            aria-label="${heading}, rule ${index + 1}"
            data-column=${column}
            spellcheck="false"
            placeholder=${isCurrent ? placeholder : ''}
            .value=${live(texts[column])}
            @input=${(event: Event) => typed(column, event)}
          />
        </td>`,
    )}
    <td class=${trial?.fault ? 'fault' : ''}>
      ${trial && (trial.fault ? 'Error' : grouped(trial.count))}
    </td>
    <td @click=${(event: Event) => event.stopPropagation()}>
      ${iconButton(`Delete rule ${index + 1}`, Trash2, remove)}
    </td>
  </tr>`;
}

/** @param settled What the rule's settings come to. Those that it leaves open follow its pattern. */
export function ruleOptions(
  kind: RuleKind,
  rule: Binding<RuleRow>,
  settled: Settings | undefined,
  remarkColumns: readonly string[],
) {
  const { value, set } = part(rule, 'settings');
  const box = (label: string, key: keyof Settings) =>
    checkbox(label, {
      value: value[key] ?? settled?.[key] ?? key === 'matchCase',
      set: (on) => set({ ...value, [key]: on }),
    });
  const remarks = remarkColumns.map((_, index) => rule.value.remarks[index] ?? '');
  return html`<div class="options" role="group" aria-label="Options of the current rule">
    ${box('Regular expression', 'regex')} ${box('Match case', 'matchCase')}
    ${box('Whole words', 'wholeWord')} ${box('Each number of a list', 'eachNumber')}
    ${
      kind === 'links'
        ? dropDown('Window for a file', part(rule, 'newWindow'), [
            [undefined, 'Window as the reader prefers'],
            [true, 'In a new window'],
            [false, 'In the same window'],
          ])
        : undefined
    }
    ${remarkColumns.map((name, index) =>
      textField(name, {
        value: remarks[index] ?? '',
        set: (text) => rule.set({ ...rule.value, remarks: remarks.with(index, text) }),
      }),
    )}
  </div>`;
}

export function matchesView(
  kind: RuleKind,
  { fault, count, samples }: Trial,
  notes: readonly string[],
) {
  if (fault) return errorView(capitalised(fault));
  const rows = samples.map(({ page, before, text, after, result, doubt }) => [
    page,
    html`<span class="muted">${before.replace(/^\w+ /, '')}</span><mark>${text}</mark
      ><span class="muted">${after.replace(/ \w+$/, '')}</span>`,
    [result, doubt && html`<small class="doubt">${capitalised(doubt)}</small>`],
  ]);
  const shown = count > samples.length ? ` The first ${samples.length} are shown.` : '';
  return [
    html`<p class="hint" role="status">
      This rule has ${count > 0 ? counted(count, 'match', 'matches') : 'no matches'}.${shown}
      ${notes.join(' ')}
    </p>`,
    tableView('Matches', ['Page', 'Text', kind === 'links' ? 'Leads to' : 'Bookmark'], rows),
  ];
}
