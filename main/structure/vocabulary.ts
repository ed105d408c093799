// The words by which documents name their own parts. Each list has a line for English, German,
// French, Spanish, Russian, Chinese and Japanese, in that order, and at times one for others.
import { groupBy } from '../base/collections.ts';
import { escapePattern } from '../base/pattern.ts';

/** Words are divided by commas, and "глав/а/е" stands for глав, глава and главе. */
export function words(...languages: string[]): string[] {
  const forms = languages
    .flatMap((list) => list.split(', '))
    .filter(Boolean)
    .flatMap((word) => {
      const [stem = '', ...endings] = word.split('/');
      return [stem, ...endings.map((ending) => stem + ending)];
    });
  return [...new Set(forms)];
}

/** What stands before a number, as in "Table 3". Abbreviations keep their full stop. */
export const LABELS = {
  part: words('part/s', 'teil/e/en/s', 'partie/s', 'parte/s', 'часть/ю, части, частях', '', ''),
  chapter: words(
    'chapter/s, chap/., chaps., ch.',
    'kapitel/n/s, kap.',
    'chapitre/s',
    'capítulo/s, capitulo/s, cap.',
    'глав/а/ы/е/у/ой/ах/ами, гл.',
  ),
  section: words(
    'section/s, subsection/s, sub-section/s, sec., secs., sect/., §/§, clause/s, subclause/s',
    'abschnitt/e/en/s, unterabschnitt/e/en/s, abschn., ziffer/n, ziff.',
    'sous-section/s',
    'sección, secciones, subsección, apartado/s, cláusula/s',
    'раздел/а/е/у/ом/ы/ов/ах/ами, подраздел/а/е/у/ом/ы/ов/ах, разд.',
    '章节, 章節, 小节',
    'セクション, 項, 節',
  ),
  paragraph: words(
    'paragraph/s, para/s/./s., ¶/¶',
    'absatz, absätze/n',
    'paragraphe/s',
    'párrafo/s',
    'пункт/а/е/у/ом/ы/ов/ах, п., пп.',
  ),
  article: words(
    'article/s, art.',
    'artikel/n/s',
    '',
    'artículo/s',
    'статья, статьи, статье, статью, статьей, статьях, ст.',
  ),
  appendix: words(
    'appendix/es, appendices, app., appx.',
    'anhang/s, anhänge/n',
    'appendice',
    'apéndice/s',
    'приложение/м, приложения/х, приложении, приложению, приложений, прил.',
    '附录, 附錄',
    '付録',
  ),
  annex: words('annex/es, annexure/s', 'anlage/n', 'annexe', 'anexo/s', '', '附件', '附属書'),
  attachment: words(
    'attachment/s, enclosure/s',
    '',
    '',
    'adjunto/s',
    '',
    '',
    '別紙, 別添, 添付資料',
  ),
  exhibit: words('exhibit/s, ex., exs., exh.', '', 'pièce/s'),
  schedule: words('schedule/s'),
  table: words(
    'table/s, tab., tbl.',
    'tabelle/n',
    'tableau/x',
    'tabla/s, cuadro/s',
    'таблиц/а/ы/е/у/ей/ах/ами, табл.',
    '表, 表格',
  ),
  figure: words(
    'figure/s, fig/s/./s., illustration/s',
    'abbildung/en, abb., bild/er/ern',
    '',
    'figura/s, ilustración, gráfico/s',
    'рисунок, рисунка/х/ми, рисунке, рисунку, рисунком, рисунки, рисунков, рис.',
    '图, 圖',
    '図',
  ),
  listing: words(
    'listing/s',
    'quelltext',
    '',
    'listado/s',
    'листинг/а/е/и/ах',
    '清单, 代码清单',
    'リスト',
  ),
  equation: words(
    'equation/s, eq/s/./s., eqn/s/./s., formula/s/e',
    'gleichung/en, gl., formel/n',
    'équation/s, éq., formule/s',
    'ecuación, ecuaciones, ec., fórmula/s',
    'уравнение/м, уравнения/х, уравнении, уравнению, формул/а/ы/е/у/ой/ах',
    '公式, 式',
  ),
  example: words(
    'example/s',
    'beispiel/e/en',
    'exemple/s',
    'ejemplo/s',
    'пример/а/е/ы/ах',
    '例, 示例',
  ),
  algorithm: words(
    'algorithm/s',
    'algorithmus',
    'algorithme/s',
    'algoritmo/s',
    'алгоритм/а/е',
    '算法',
  ),
  box: words('box/es', 'kasten', 'encadré/s', 'recuadro/s', 'вставка, вставке'),
  chart: words('chart/s', 'diagramm/e', 'graphique/s', 'diagrama/s', 'диаграмма, диаграмме'),
  theorem: words('theorem/s', 'satz', 'théorème/s', 'teorema/s', 'теорем/а/ы/е/у', '定理'),
  lemma: words('lemma/s', '', 'lemme/s', 'lema/s', 'лемма, леммы, лемме, лемму', '引理', '補題'),
  proposition: words('proposition/s', '', '', 'proposición', '', '命题', '命題'),
  corollary: words('corollary', 'korollar', 'corollaire/s', 'corolario/s', 'следствие', '推论'),
  definition: words(
    'definition/s',
    '',
    'définition/s',
    'definición',
    'определение',
    '定义',
    '定義',
  ),
  page: words(
    'page/s, p., pp., pg.',
    'seite/n, s.',
    '',
    'página/s, pagina, pág., págs.',
    'страниц/а/ы/е/у/ах, стр., с.',
  ),
} satisfies Record<string, readonly string[]>;

export type LabelKind = keyof typeof LABELS;

/** What stands after a number in Chinese and Japanese, as in "第 3 章" and "12 ページ". */
export const COUNTERS = {
  part: words('部分, 部, 編'),
  chapter: words('章'),
  section: words('节, 節, 小节, 項'),
  article: words('条, 條'),
  page: words('页, 頁, ページ'),
} satisfies Partial<Record<LabelKind, readonly string[]>>;

/** What may stand before such a number. */
export const ORDINAL = '第';

/** What sets a series of tables or figures apart from the main one, as in "Supplementary Table 2". */
export const SERIES = words(
  'supplementary, supplemental, supplement, suppl., extended data, appendix, annex, online, web, post-text, end-of-text, in-text',
  'ergänzende',
);

/** The kinds that head a division of a document. */
export const DIVISION_KINDS = [
  'part',
  'chapter',
  'section',
  'article',
  'appendix',
  'annex',
  'attachment',
  'exhibit',
  'schedule',
] as const satisfies readonly LabelKind[];

/** The kinds that begin a caption. An exhibit is a table or figure in many reports. */
export const CAPTION_KINDS = [
  'table',
  'figure',
  'listing',
  'equation',
  'example',
  'algorithm',
  'box',
  'chart',
  'exhibit',
] as const satisfies readonly LabelKind[];

/** The kinds that begin a statement in mathematics. */
export const STATEMENT_KINDS = [
  'theorem',
  'lemma',
  'proposition',
  'corollary',
  'definition',
] as const satisfies readonly LabelKind[];
/** Books and contracts spell their numbers out: "Chapter One". */
export const SPELLED_NUMBERS = words(
  'one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen, twenty',
);

export const CONTENTS_TITLES = words(
  'content/s, table of content/s, brief contents, detailed contents',
  'inhalt, inhaltsverzeichnis, inhaltsübersicht',
  'sommaire, table des matières',
  'índice, indice, índice general, contenido/s, tabla de contenido/s',
  'содержание, оглавление',
  '目录, 目錄',
  '目次',
  'sumário, inhoud',
);

/** The titles of lists of tables, figures and the like. */
export const LIST_TITLES = words(
  'tables, figures, list of tables, list of figures, table of tables, table of figures, list of appendices, list of exhibits, list of attachments, list of listings, list of examples, list of equations, list of algorithms',
  'tabellenverzeichnis, abbildungsverzeichnis',
  'liste des tableaux, liste des figures, table des figures',
  'índice de tablas, índice de cuadros, índice de figuras, lista de tablas, lista de figuras',
  'список таблиц, список иллюстраций, список рисунков',
  '表格清单, 插图清单, 表目录, 图目录',
  '表目次, 図目次',
);

export const BIBLIOGRAPHY_TITLES = words(
  'references, reference list, list of references, bibliography, literature, works cited, related documents, applicable documents, referenced documents, reference documents',
  'literatur, literaturverzeichnis, quellen, quellenverzeichnis, referenzen',
  'bibliographie, références, documents de référence',
  'bibliografía, referencias',
  'литература, литературы, библиография, источников',
  '参考文献, 參考文獻',
  '引用文献',
);

/** What marks a caption or heading that is printed again on a later page. */
export const CONTINUED = words(
  "continued, cont., cont'd, cont’d, contd, concluded",
  'fortsetzung, forts., fortgesetzt',
  'suite',
  'continuación',
  'продолжение, окончание',
  '续, 續',
  '続き, つづき',
);

/** A pattern for any one of some words, the longest first. Use it with the flags i and u. */
export function anyOf(list: Iterable<string>): string {
  const longestFirst = [...list].sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.map((word) => escapePattern(word).replaceAll(' ', '\\s+')).join('|')})`;
}

/** A pattern for any label of some kinds. */
export const anyLabel = (kinds: readonly LabelKind[]) =>
  anyOf(kinds.flatMap((kind) => LABELS[kind]));

const KINDS = new Map(
  [LABELS, COUNTERS].flatMap((lists) =>
    Object.entries(lists).flatMap(([kind, list]) => list.map((word) => [word, kind as LabelKind])),
  ),
);

/** The kind of thing that a label or a counter names. */
export const kindOfLabel = (word: string) => KINDS.get(word.toLowerCase());

const LONGEST_FIRST = Object.values(LABELS)
  .flat()
  .sort((a, b) => b.length - a.length);
const BY_INITIAL = groupBy(LONGEST_FIRST, (word) => word.charAt(0));
const BY_FINAL = groupBy(LONGEST_FIRST, (word) => word.slice(-1));

/** The longest label with which a text begins, as it is written there, or else nothing. */
export function openingLabel(text: string): string {
  const opening = text.slice(0, LONGEST_FIRST[0]?.length).toLowerCase();
  const label = BY_INITIAL.get(opening.charAt(0))?.find((word) => opening.startsWith(word));
  return text.slice(0, label?.length ?? 0);
}

/** The same for the label that ends at an offset. */
export function closingLabel(text: string, end: number): string {
  const alike = BY_FINAL.get(text.charAt(end - 1).toLowerCase());
  if (!alike) return '';
  const closing = text.slice(Math.max(0, end - (alike[0]?.length ?? 0)), end).toLowerCase();
  return text.slice(end - (alike.find((word) => closing.endsWith(word))?.length ?? 0), end);
}
