// The words around a cross-reference, in the languages and the order of vocabulary.ts.
import { words } from './vocabulary.ts';

/** What sends the reader somewhere. */
export const SEE = words(
  'see, see also, refer to, refers to, referred to in, cf., supra, infra, consult, per, according to, pursuant to',
  'siehe, siehe auch, vgl., gemäß, laut',
  'voir, voir aussi, consultez, consulter, selon',
  'véase, véanse, ver, vea, consulte, según',
  'см., смотри/те, согласно',
  '见, 見, 参见, 参阅, 参考',
  '参照',
);

/** What may do so too, but as often has another object. */
export const READ = words(
  'read, review, follow, for, by, into, until, after, before, with, also, while, as, cf',
  'zu, zum',
  'aux, par, lire',
  'por',
);

/** What does so from behind, as Japanese puts its verb last. */
export const SEE_AFTER = words('参照, を参照, をご参照, をご覧');

/** What says in which whole something stands. */
export const WITHIN = words('in, from', 'im, aus', 'dans, en', '', 'в, из', '在');

/** What says where something stands. */
export const IN = [...WITHIN, ...words('under, on, at', 'unter, auf', 'à, au', '', 'на')];

/** What says of which whole something is a part. */
export const OF = words('of', 'des, der, von, vom', 'de, du, de la', 'del');

export const ARTICLES = words(
  'the, a, an',
  'der, die, das, dem, den',
  'le, la, les',
  'el, los, las',
);

/** What points at the document in hand, or a place in it. */
export const THIS = words(
  'this, these, present, our, main, above, below',
  'diese/s/r/m/n, vorliegende/n',
  'ce, cet, cette, présent/e',
  'este, esta, presente',
  'это/го/м/й, настояще/го/м/й, данно/го/м/й',
  '本, 此',
  'この',
);

export const ABOVE = words('above, supra', 'oben', 'ci-dessus', '', 'выше');
export const BELOW = words('below, infra', 'unten', 'ci-dessous', '', 'ниже');

/** What says after a reference that this document is meant. */
export const HEREOF = [...words('hereof, herein, hereto, hereunder'), ...ABOVE, ...BELOW];

/** What says there that another is meant, and what says so before it. */
export const THEREOF = words('thereof, therein, thereto, thereunder', 'dort, ebenda');
export const NOT_OURS = words(
  'their, his, her, former/ly, old, previously',
  'bisherige/n/r',
  'ancien/ne',
  'antiguo, antigua',
);

/** What may stand for "section" before a number such as 4.2, and is too common a word before any other. */
export const POINTS = words(
  'item/s, point/s, heading/s, number',
  'punkt/e/en',
  'rubrique/s',
  'punto/s, epígrafe/s',
);

/** What heads a column of section numbers, besides a label. */
export const COLUMN_WORDS = words(
  'ref/s/./s., reference/s, details, no., #',
  'verweis, siehe',
  'réf., référence',
);

/** What goes before the number of a work in the bibliography. */
export const WORK_LABELS = words('Ref/s/./s., ref., refs., Reference/s', 'Lit.', 'Réf., réf.');

/** What numbers in square brackets follow when they are values. */
export const VALUES = words(
  'range/s, interval/s, bit/s, byte/s, index, indices, IQR, CI, n',
  'bereich, intervall',
  'intervalle',
  'intervalo, rango',
);

/** What a number follows in the name of a document or a law: "Circular A-130", "Pub. L. 111-203". */
export const NUMBERED_WORKS = words(
  'Circular, Order, Directive, Regulation, Rule, Law, Pub. L., Std, Standard, Publication, Bulletin, Form, Module, Volume, Vol., Title, Recommendation, Study, Report, Dkt., ECF, Doc.',
  'Band, Modul, Richtlinie, Verordnung',
  'Tome',
  'Tomo',
  'Том',
);

export const AND = words(
  'and, or, &',
  'und, oder, sowie, bzw.',
  'et, ou',
  'y, o, e',
  'и, или',
  '和, 及, 与, 或, 以及',
  'および, 及び, と, または',
);

export const UP_TO = words('to, through, thru', 'bis', 'à', 'a, al', 'по', '至, 到', 'から');

/** What goes before the page in "Exhibit 12 at 4". */
export const AT = words('at');

/** What may follow a heading's title without being more of it. */
export const AFTER_TITLE = words(
  'for, above, below, later, earlier, on, in, and, or, to',
  'für, oben, unten, auf, und',
  'pour, ci-dessus, ci-dessous, et',
  'para, más, y',
  'для, выше, ниже, и',
);

/** Kinds of document that have sections and tables of their own. */
export const DOCUMENTS = words(
  'act, agreement, amendment, book, brief, brochure, charter, code, constitution, contract, convention, datasheet, data sheet, declaration, directive, document/ation, faq, guidance, guide, guideline/s, handbook, monograph, treatise, circular, application note, edition, spreadsheet, package insert, prescribing information, product characteristics, law, license, licence, manpage, manual, paper, plan, policy, protocol, reference, regulation/s, report, rule/s, specification, standard, statute/s, treaty, volume, u.s.c., usc, c.f.r., cfr, stat., aff., compl., decl., dep., ibid., id., tr., br., const., ib, csr, sap, smpc, uspi',
  'dokument/s/es, fachinformation, gesetz/es, handbuch/s, norm, richtlinie, verordnung, vertrag/s/es, bericht/s',
  'arrêté, contrat, décret, loi, manuel, norme, protocole, rapport, règlement',
  'contrato, decreto, directiva, documento, guía, informe, ley, norma, protocolo, reglamento',
  'договор/а/е, документ/а/е, закон/а/е, кодекс/а/е, отчёт/а, отчет/а, протокол/а, руководство, руководства, руководстве, справочник/а/е, стандарт/а',
  '法, 条例, 手册, 指南, 规范, 标准, 文档',
  'マニュアル, 仕様書, 規則, 規格, ガイド',
);

/** Those that are printed within others, and number their paragraphs for themselves. */
export const INSTRUMENTS = words(
  'agreement, contract, deed, lease, licence, license',
  'lizenz, vereinbarung, vertrag/s/es',
  'contrat',
  'contrato, licencia',
  'договор/а/е, лицензия, лицензии',
);

/** Those that are as often verbs, as in "please reference Section 5". */
export const ALSO_VERBS = words(
  'act, book, brief, code, contract, document, guide, plan, reference, report, rule/s',
);

/** Words that end in a label and are none: "模式 1" is a mode, not equation 1. */
export const NOT_LABELS = words(
  '代表, 发表, 列表, 模式, 方式, 形式, 格式, 样式, 比例, 实例, 案例, 病例, 地图, 试图, 视图',
  '発表, 公表, 様式, 事例, 症例, 意図, 地図',
);

/** Idioms that end in a label. */
export const IDIOMS = words(
  'for example, For example',
  'zum Beispiel, Zum Beispiel',
  'par exemple, Par exemple',
  'por ejemplo, Por ejemplo',
);

/** What a number such as 4.2.1 follows when it is no section's. */
export const VERSION = words(
  'version/s, ver., v., v, release/s, revision/s, rev., edition, build, amendment, update, level, step/s',
  'ausgabe, fassung',
  'révision',
  'versión, versiones',
  'версия, версии, версию',
  '版本',
  'バージョン',
);

/** The titles of sections that tell of earlier versions, whose numbers may since have changed. */
export const HISTORY_TITLES = words(
  'revision history, version history, document history, change history, change log, changelog, history of changes',
  'änderungshistorie, änderungsverzeichnis, versionshistorie',
  'historique',
  'historial',
  'история изменений',
  '修订历史, 修订记录',
  '改訂記録, 改訂履歴, 変更履歴',
);

export const AND_OTHERS = words(
  'et al., et al, and others, and colleagues',
  'u. a., u.a.',
  'et coll.',
  'y col., y cols.',
  'и др.',
  '等',
  'ら',
);

/** What a word processor prints in place of a cross-reference whose target was deleted. */
export const BROKEN_FIELDS = words(
  'Error! Reference source not found, Error! Bookmark not defined, Error: Reference source not found',
  'Fehler! Verweisquelle konnte nicht gefunden werden, Fehler! Textmarke nicht definiert, Fehler: Verweis nicht gefunden, Fehler: Referenz nicht gefunden',
  'Erreur ! Source du renvoi introuvable, Erreur ! Signet non défini, Erreur : source de la référence non trouvée',
  'No se encuentra el origen de la referencia, Marcador no definido',
  'Ошибка! Источник ссылки не найден, Ошибка! Закладка не определена',
  '未找到引用源, 未定义书签',
  '参照元が見つかりません, ブックマークが定義されていません',
);
