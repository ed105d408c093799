// The commands that can run over a folder, each with its own fields.
import type { BookmarkFormat } from '../../main/bookmarks/export.ts';
import type { Profile } from '../../main/check/finding.ts';
import type { BookmarkGeneration } from '../../main/generate/bookmarks.ts';
import type { LinkGeneration } from '../../main/generate/links.ts';
import type { LinkFormat } from '../../main/links/export.ts';
import type { ActionType } from '../../main/navigation/action.ts';
import type { FolderRun } from '../../main/workspace/folder/process.ts';
import { APPENDING } from './bookmarks/transfer.ts';
import { PROFILES, REPORT_FILES } from './check.ts';
import { part, pathField, select, TEXT_FILES, type Binding } from './fields.ts';
import { BOOKMARK_SOURCES } from './generate/bookmarks.ts';
import { LINK_SOURCES } from './generate/links.ts';
import { NO_REPLACEMENT, replacementFields } from './links/replace.ts';
import { appearanceFields, lastAppearance } from './view-fields.ts';

export const INITIAL_SETTINGS = {
  profile: 'standard' as Profile,
  report: '',
  linkFormat: 'text' as LinkFormat,
  bookmarkFormat: 'text' as BookmarkFormat,
  replacement: NO_REPLACEMENT,
  type: undefined as ActionType | undefined,
  linkSource: 'urls' as LinkGeneration['source'],
  bookmarkSource: 'headings' as BookmarkGeneration['source'],
  rules: '',
  appearance: lastAppearance.value,
  append: false,
};
export type TaskSettings = typeof INITIAL_SETTINGS;

interface Task {
  readonly label: string;
  readonly writes?: 'pdfs' | 'exports';
  readonly fields: (settings: Binding<TaskSettings>) => unknown;
  readonly job: (settings: TaskSettings) => FolderRun['job'];
}

const checking = (fix: boolean): Pick<Task, 'fields' | 'job'> => ({
  fields: (settings) => [
    select('Profile', part(settings, 'profile'), PROFILES),
    pathField(
      'Report (optional, .html or .csv)',
      part(settings, 'report'),
      { mode: 'save', title: 'Report', filters: REPORT_FILES },
      'Save As...',
    ),
  ],
  job: ({ profile, report }) => ({
    name: 'check',
    options: { profile, fix, report: report || undefined },
  }),
});

const ruleField = (settings: Binding<TaskSettings>, source: string) =>
  source === 'rules'
    ? pathField(
        'Rule file',
        part(settings, 'rules'),
        { mode: 'open', title: 'Rule File', filters: TEXT_FILES },
        'Open...',
      )
    : undefined;

const rulesFor = (source: string, path: string) => (source === 'rules' ? { path } : {});

const tasks = {
  check: { label: 'Check links', ...checking(false) },
  fix: { label: 'Check links, and fix what is safe', writes: 'pdfs', ...checking(true) },
  exportLinks: {
    label: 'Export links',
    writes: 'exports',
    fields: (settings) =>
      select('Format', part(settings, 'linkFormat'), [
        ['text', 'Text'],
        ['csv', 'CSV'],
        ['json', 'JSON'],
      ]),
    job: ({ linkFormat: format }) => ({ name: 'exportLinks', options: { format } }),
  },
  exportBookmarks: {
    label: 'Export bookmarks',
    writes: 'exports',
    fields: (settings) =>
      select('Format', part(settings, 'bookmarkFormat'), [
        ['text', 'Indented text'],
        ['json', 'JSON'],
        ['pdftk', 'pdftk'],
        ['cpdf', 'cpdf'],
      ]),
    job: ({ bookmarkFormat: format }) => ({ name: 'exportBookmarks', options: { format } }),
  },
  replace: {
    label: 'Find and replace',
    writes: 'pdfs',
    fields: (settings) => replacementFields(part(settings, 'replacement')),
    job: ({ replacement }) => ({ name: 'replaceInTargets', options: replacement }),
  },
  deleteLinks: {
    label: 'Delete links',
    writes: 'pdfs',
    fields: (settings) =>
      select('Links to delete', part(settings, 'type'), [
        [undefined, 'All'],
        ['web', 'Web addresses'],
        ['goto', 'Those within the document'],
        ['remote', 'Those to other PDFs'],
        ['launch', 'Those that open a file'],
        ['javascript', 'JavaScript'],
      ]),
    job: ({ type }) => ({ name: 'deleteLinks', options: { types: type && [type] } }),
  },
  deleteBookmarks: {
    label: 'Delete bookmarks',
    writes: 'pdfs',
    fields: () => undefined,
    job: () => ({ name: 'deleteBookmarks', options: {} }),
  },
  generateLinks: {
    label: 'Generate links',
    writes: 'pdfs',
    fields: (settings) => [
      select('Make them from', part(settings, 'linkSource'), LINK_SOURCES),
      ruleField(settings, settings.value.linkSource),
      appearanceFields(part(settings, 'appearance')),
    ],
    job: ({ linkSource: source, rules, appearance }) => ({
      name: 'generateLinks',
      options: { source, appearance, ...rulesFor(source, rules) },
    }),
  },
  generateBookmarks: {
    label: 'Generate bookmarks',
    writes: 'pdfs',
    fields: (settings) => [
      select('Make them from', part(settings, 'bookmarkSource'), BOOKMARK_SOURCES),
      ruleField(settings, settings.value.bookmarkSource),
      select('Existing bookmarks', part(settings, 'append'), APPENDING),
    ],
    job: ({ bookmarkSource: source, rules, append }) => ({
      name: 'generateBookmarks',
      options: { source, append, ...rulesFor(source, rules) },
    }),
  },
} satisfies Record<string, Task>;

export type TaskId = keyof typeof tasks;
export const TASKS: Record<TaskId, Task> = tasks;
