import { readFile } from 'node:fs/promises';
import type { PatentRecord } from '../../../shared/corpus.ts';
import { inputError, msg } from '../../../shared/message.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { isMostlyTraditional } from '../../engine/text/scripts.ts';
import { type InputFile, refuseLargerThan } from '../base/files.ts';
import { languageOfTag } from '../base/language-tags.ts';
import { NO_ENGLISH, NO_SOURCE, type ReadContext, type Records } from '../base/read-context.ts';
import { asParagraphs, type DocumentContent } from '../documents/content.ts';
import { ipcCodesIn, UNSPACED } from '../documents/plain-text.ts';
import { PICTURE, PICTURES_LEFT_OUT } from '../documents/runs.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { type FormName, FORMS } from './forms.ts';
import { linesOf, sectionLines } from './lines.ts';
import { inStandardNames, type Office, officeOf, TIPO } from './offices.ts';

const MAX_FILE_MB = 64;
const BODY = ['description', 'description-of-drawings', 'claims'];
const ONE_LANGUAGE = msg(
  'it is in one language only. To pair a patent with its translation, use the Align screen',
);

const isUnspaced = (text: string) =>
  [...text].filter((character) => UNSPACED.test(character)).length > text.length / 20;

/** The form of the language that a text is in. */
export function formFor(text: string): FormName {
  const sample = text.replace(/\s+/g, ' ').slice(0, 20_000);
  if (!isUnspaced(sample)) return 'en';
  if (detectLanguage(sample) === 'ja') return 'ja';
  return isMostlyTraditional(sample) ? 'zh-Hant' : 'zh-Hans';
}

/** A European patent has its title and claims in three languages: the English is taken. */
function withoutThirdLanguages(elements: XmlElement[]): XmlElement[] {
  const ours = elements.filter(
    (element) => languageOfTag(attributeOf(element, 'lang') || 'en') ?? isUnspaced(textOf(element)),
  );
  return ours.length > 0 ? ours : elements;
}

/** Parted by script, because gazettes put both languages in one element, and its `lang` is often empty. */
const byLanguage = (lines: readonly string[]) => ({
  source: lines.filter(isUnspaced),
  target: lines.filter((line) => !isUnspaced(line)),
});

function titlesIn(root: XmlElement): XmlElement[] {
  // The EPO names each title's language in the element before it.
  for (const list of descendantsOf(root, 'b540'))
    childrenOf(list).forEach(
      (title, i, all) => (title.attributes = { lang: i > 0 ? textOf(all[i - 1]) : '' }),
    );
  return withoutThirdLanguages(descendantsOf(root, 'invention-title'));
}

function classificationText(code: XmlElement): string {
  const [section, ...rest] = ['section', 'class', 'subclass', 'main-group', 'subgroup'].map((part) =>
    childrenOf(code, part).map(textOf).join(''),
  );
  return section ? `${section}${rest.slice(0, 3).join('')}/${rest[3]}` : code.children.map(textOf).join('\n');
}

/** `root` has ST.36's names. */
function readParts(root: XmlElement, stated?: FormName) {
  const whole = { ...root, children: [root] };
  const body = withoutThirdLanguages(descendantsOf(whole, ...BODY));
  const [titles, abstracts] = [titlesIn(whole), withoutThirdLanguages(descendantsOf(whole, 'abstract'))];
  const shown = formFor((body.length > 0 ? body : [...titles, ...abstracts]).map(textOf).join(' '));
  const isJapanese = shown !== 'en' && languageOfTag(attributeOf(root, 'lang') ?? '') === 'ja';
  const formName = stated ?? (isJapanese ? 'ja' : shown);
  const lines = (elements: XmlElement[]) => elements.flatMap((element) => linesOf(element, FORMS[formName]));
  return {
    formName,
    body,
    titles: byLanguage([...new Set(lines(titles))]),
    abstracts: byLanguage(lines(abstracts)),
    ipc: ipcCodesIn(
      descendantsOf(root, 'classification-ipc', 'classification-ipcr').map(classificationText).join('\n'),
    ),
  };
}

/** The title, abstract, description and claims of a tree with ST.36's names, in the patent's own language. */
export function readStandardPatent(root: XmlElement, stated?: FormName): DocumentContent {
  const { formName, body, titles, abstracts, ipc } = readParts(root, stated);
  const form = FORMS[formName];
  const side = formName === 'en' ? 'target' : 'source';
  const heading = form.headings.get('abstract')!;
  // A formula in an abstract is in no language.
  const isForeign = (line: string) =>
    side === 'source' && /[a-z]{3} [a-z]{2}/i.test(line) && !isUnspaced(line);
  const abstract = withoutThirdLanguages(descendantsOf({ ...root, children: [root] }, 'abstract'))
    .flatMap((element) => linesOf(element, form))
    .filter((line) => !isForeign(line) && line !== heading && (side === 'source' || !isUnspaced(line)));
  const lines = [
    ...titles[side],
    ...(abstracts[side].length > 0 ? [heading, ...abstract] : []),
    ...body.flatMap((section) => sectionLines(section, form)),
  ];
  const notes = [
    lines.some((line) => line.includes(PICTURE)) && PICTURES_LEFT_OUT,
    descendantsOf(root, 'claims').filter((claims) => body.includes(claims)).length > 1 &&
      msg('The file has more than one set of claims. All were kept, in their order.'),
  ];
  return {
    paragraphs: asParagraphs(lines),
    lang: languageOfTag(formName) === 'zh' ? 'zh' : formName === 'ja' ? 'ja' : undefined,
    title: titles[side][0],
    ipc,
    notes: notes.filter((note) => note !== false),
  };
}

const formOf = (office: Office) => (office === TIPO ? 'zh-Hant' : undefined);

export const readPatentXml = (root: XmlElement, office: Office) =>
  readStandardPatent(inStandardNames(root, office), formOf(office));

/** What the file has in both languages: the abstract with its title, or else the title alone. */
export async function* readOfficePatents(file: InputFile, reading: ReadContext): Records<PatentRecord> {
  await refuseLargerThan(file, MAX_FILE_MB);
  const written = parseXml(file.name, decodeXml(file.name, await readFile(file.path), reading.encoding));
  const office = officeOf(written.name);
  if (!office) throw inputError(file.name, undefined, unknownXml(written.name));
  const root = inStandardNames(written, office);
  const { titles, abstracts, ipc, formName } = readParts(root, formOf(office));
  const [number] = descendantsOf(root, 'application-reference').flatMap((part) =>
    descendantsOf(part, 'doc-number'),
  );
  const country = office.country ?? attributeOf(root, 'country') ?? '';
  const id = country + (number ? textOf(number).trim() : (attributeOf(root, 'application-num') ?? ''));
  const hasSource = titles.source.length + abstracts.source.length > 0;
  if (hasSource)
    reading.languages.add(
      office === TIPO ? 'zh-TW' : formFor([...titles.source, ...abstracts.source].join(' ')),
    );
  if (formName === 'en' || titles.target.length + abstracts.target.length > 0) reading.languages.add('en');
  const [sourceTitle, targetTitle] = [titles.source[0], titles.target[0]];
  const [source, target] = [abstracts.source.join('\n'), abstracts.target.join('\n')];
  const place = { line: root.line, fraction: 1 };
  if (source && target) yield { record: { id, source, target, sourceTitle, targetTitle, ipc }, ...place };
  else if (sourceTitle && targetTitle)
    yield { record: { id, source: sourceTitle, target: targetTitle, ipc }, ...place };
  else reading.skip(root.line, office !== TIPO ? ONE_LANGUAGE : hasSource ? NO_ENGLISH : NO_SOURCE);
}

export const unknownXml = (root: string) =>
  msg('this XML is neither XLIFF nor a patent office’s text (its root is "{root}")', { root });
