import {
  type CellReading,
  expandOptional,
  inStep,
  named,
  type Readings,
  splitOutsideBrackets,
} from './notation-readings.ts';

const NO_TERM = /^(?:[無无](?:對照|对照|對應|对应).*|該当なし|n\/a|[-–—－?？]+)$/i;
const NUMBERING = /[(（]\d[)）]|[①-⑳]|(?<![\d.])\d[.．](?![\d-])/g;
// A comma between letters or digits belongs to a chemical name: 1,2-二氯乙烷.
const ALTERNATIVES = /[；;\n]|(?<![\w'′])[，,﹐]|[，,﹐](?![\w])/g;
// Not the braces of d_{max}.
const NOTE = /(?<![_^])[{｛〔〈]([^{}｛｝〔〕〈〉]*)[}｝〕〉]/g;
const OPTIONAL = /[[［]([^[\]［］\da-z]+)[\]］]/;
const PARENTHESIS = /[(（]([^()（）]*)[)）]/g;
const SHORT_PARENTHESIS = /(?<=.)[(（]([\p{sc=Han}ぁ-ー]{1,4})[)）]/u;
/** Marks a term as new or doubtful. In A*算法 it is part of the name. */
const ASTERISK = /^[*＊※]+\s*|(?<=[\p{sc=Han}ぁ-ー])[*＊※]+$/gu;
const CHEMICAL =
  /^(?:[IVXⅠ-Ⅻ]+|[\d,.+±-]+|[A-Za-z])$|[烯烷炔苯醇酯醚酮醛胺]|[甲乙丙丁]基|メチル|エチル|^メタ$/;

const BLACK_BRACKETS = /【([^【】]*)】/g;
const RADICALS = '口魚鱼鳥鸟金钅石木虫酉月火王氵艹气土女犭糸';
/** Characters of Taiwan's chemical names that Big5 lacks, so that glossaries spell them out. */
const BUILT: Record<string, string | undefined> = {
  口咢: '㗁',
  口井: '𠯤',
  口克: '𠳭',
  口辛: '㖕',
  口奈: '㖠',
};

/** 【魚+銜】 and 【口巾】 are one character each; 【醫】 is a label. */
const isBuilt = (inside: string) =>
  /^\p{sc=Han}(?:[+＋/]\p{sc=Han})+$/u.test(inside) ||
  ([...inside].length === 2 && RADICALS.includes(inside[0]));

/** The real character where it is known, and also its parts side by side, as patents type it. */
function builtForms(text: string): string[] {
  const parts = (inside: string) => inside.replace(/[+＋/]/g, '');
  return [
    text.replace(BLACK_BRACKETS, (whole, inside: string) => BUILT[parts(inside)] ?? whole),
    text.replace(BLACK_BRACKETS, (_, inside: string) => parts(inside)),
  ];
}

const forms = (...texts: string[]) =>
  named(texts.flatMap((text) => expandOptional(text, OPTIONAL)).flatMap(builtForms));

/** Glossaries use parentheses for notes, for optional parts and for synonyms alike. */
function readParenthesis(text: string, notes: string[]): Readings {
  const all = [...text.matchAll(PARENTHESIS)];
  const found = all.find(([, inside]) => !CHEMICAL.test(inside));
  if (!found) return [forms(text)];
  // A term has one note at most, so several short parts are optional ones: 欄（位）樹（狀結構）.
  const isOptional = ([whole, inside]: string[]) =>
    SHORT_PARENTHESIS.test(` ${whole}`) && !CHEMICAL.test(inside);
  if (all.length > 1 && all[0].index > 0 && all.every(isOptional) && !/[)）][(（]/.test(text))
    return [forms(...expandOptional(text, SHORT_PARENTHESIS))];
  const [before, inside, after] = [
    text.slice(0, found.index),
    found[1],
    text.slice(found.index + found[0].length),
  ];
  const base = (before + after).trim();
  if (!base) return [forms(inside)];
  notes.push(inside);
  if (inside.length > base.length + 2 || /[a-z=]/i.test(inside)) return readParenthesis(base, notes);
  const asNote = forms(base);
  const asOptional = forms(base, before + inside + after);
  return after ? [asNote, asOptional] : [asNote, asOptional, forms(base, inside)];
}

function readAlternative(text: string, notes: string[], listsOnly: boolean): Readings {
  const listed = splitOutsideBrackets(text, /、/g);
  if (listed.length < 2) return readParenthesis(text, notes);
  // The list comma parts synonyms, or the words of one term: 輸入、處理、輸出.
  const synonyms = listed.flatMap((part) => readParenthesis(part, notes)[0]);
  return listsOnly ? [synonyms] : [synonyms, readParenthesis(text, [])[0]];
}

/** Reads a Chinese or Japanese cell. With `listsOnly`, every separator parts synonyms. */
export function readSourceCell(cell: string, listsOnly: boolean): CellReading {
  if (NO_TERM.test(cell)) return { readings: [[]], notes: [] };
  const notes: string[] = [];
  const asNote = (_: string, note: string) => (notes.push(note.trim()), '');
  const text = (cell.search(NUMBERING) === 0 ? cell.replace(NUMBERING, '；') : cell)
    .replace(NOTE, asNote)
    .replace(BLACK_BRACKETS, (whole, inside: string) => (isBuilt(inside) ? whole : asNote(whole, inside)));
  const pieces = splitOutsideBrackets(text, ALTERNATIVES).map((part) =>
    readAlternative(part.replace(ASTERISK, ''), notes, listsOnly),
  );
  return { readings: inStep(pieces), notes };
}
