import { inputError, type Message, msg } from '../../../shared/message.ts';
import type { Field, Frame, WordClass } from '../../../shared/vocabulary.ts';
import { hasCjk } from '../text/scripts.ts';
import type { Concept, Form, StarterSentence } from './concept.ts';

// The format is described in resources/starter/README.md.

const WORD_CLASSES = new Map<string, WordClass>([
  ['n', 'noun'],
  ['m', 'noun'],
  ['v', 'verb'],
  ['a', 'adjective'],
  ['d', 'adverb'],
  ['p', 'phrase'],
  ['s', 'suffix'],
  ['x', 'prefix'],
]);
const FRAME_MARK = /^(?:t|i|state|inf|ing|from-ing|that|(?:with|at|obj)=[a-z_-]+)$/;
const KANA = /[ぁ-ゖァ-ヺ]/;

const listOf = (cell = '-') => (cell === '-' ? [] : cell.split('|'));
const formsOf = (cell: string) =>
  listOf(cell).map((text): Form => ({ text: text.replace(/^~/, ''), isRare: text.startsWith('~') }));

function frameOf(marks: readonly string[]): Frame {
  const preposition = (name: string) =>
    marks
      .find((mark) => mark.startsWith(`${name}=`))
      ?.slice(name.length + 1)
      .replaceAll('_', ' ');
  return {
    transitive: marks.includes('t'),
    intransitive: marks.includes('i'),
    state: marks.includes('state'),
    with: preposition('with'),
    at: preposition('at'),
    obj: preposition('obj'),
    infinitive: marks.includes('inf'),
    gerund: marks.includes('ing'),
    fromGerund: marks.includes('from-ing'),
    clause: marks.includes('that'),
  };
}

/** The concept of a line that has been checked. */
export function conceptOf(field: Field, line: string): Concept {
  const [pos, mainland, taiwan, japanese, english, noun, modifier, frame = '-'] = line.split('\t');
  const isSameInTaiwan = taiwan === '=';
  return {
    field,
    pos: WORD_CLASSES.get(pos)!,
    isMass: pos === 'm',
    forms: {
      'zh-Hans': formsOf(mainland),
      'zh-Hant': formsOf(isSameInTaiwan ? mainland : taiwan),
      ja: formsOf(japanese),
    },
    isSameInTaiwan,
    english: listOf(english),
    noun: listOf(noun),
    modifier: listOf(modifier),
    frame: frame === '-' ? undefined : frameOf(frame.split(' ')),
  };
}

function faultOfCells(cells: readonly string[], fewest: number, most: number): Message | undefined {
  if (cells.length < fewest || cells.length > most)
    return msg('The line has {count} columns, where {wanted} are expected.', {
      count: cells.length,
      wanted: fewest === most ? most : `${fewest}–${most}`,
    });
  const empty = cells.findIndex((cell) => cell.split('|').some((word) => !/^~?[^\s~](?:.*\S)?$/.test(word)));
  if (empty >= 0) return msg('Column {column} has an empty word or a stray space.', { column: empty + 1 });
}

function faultOfConcept(cells: readonly string[]): Message | undefined {
  const [pos, mainland, taiwan, japanese, english, noun = '-', modifier = '-', frame = '-'] = cells;
  const fault = faultOfCells(cells, pos === 'v' ? 8 : 5, 8);
  if (fault) return fault;
  const isWrong = [
    !WORD_CLASSES.has(pos),
    KANA.test(mainland) || mainland === '=' || (mainland === '-' && taiwan === '-' && japanese === '-'),
    KANA.test(taiwan) || (taiwan === '=' && mainland === '-'),
    japanese === '=',
    english === '-' || hasCjk(english),
    hasCjk(noun),
    hasCjk(modifier),
    frame !== '-' && !frame.split(' ').every((mark) => FRAME_MARK.test(mark)),
  ];
  const wrong = isWrong.indexOf(true);
  if (wrong >= 0)
    return msg('Column {column} cannot be “{text}”.', { column: wrong + 1, text: cells[wrong] });
}

function checkedLines(file: string, text: string, faultOf: (cells: string[]) => Message | undefined) {
  return text.split(/\r?\n/).filter((line, i) => {
    if (!line || line.startsWith('#')) return false;
    const fault = faultOf(line.split('\t'));
    if (fault) throw inputError(file, i + 1, fault);
    return true;
  });
}

/** The lines of a field's file that are concepts. The first faulty one is refused, by file and line. */
export const readConceptLines = (file: string, text: string) => checkedLines(file, text, faultOfConcept);

export const readSentences = (file: string, text: string): StarterSentence[] =>
  checkedLines(file, text, (cells) => faultOfCells(cells, 4, 4)).map((line) => {
    const [mainland, taiwan, ja, en] = line.split('\t');
    return { 'zh-Hans': mainland, 'zh-Hant': taiwan, ja, en };
  });
