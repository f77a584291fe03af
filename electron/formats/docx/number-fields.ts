import { closingTag, openingTag, stripTags } from '../../../shared/markup.ts';
import { findAmounts } from '../../engine/notation/amounts.ts';
import { changeFirstStretch } from '../documents/tag-meanings.ts';

// Fields that count (SEQ) or cite a number (REF): the English number must stay inside them, or Word prints it twice.

const NUMBER = /[\d０-９]+(?:[.,][\d０-９]+)*/g;

export interface NumberField {
  tag: number;
  /** As the source has it. */
  result: string;
  /** A counter that is the paragraph's first number needs no tags: it is found again in the English. */
  isImplied: boolean;
}

/** `fieldOf` gives the first word of a tag's instruction, if it stands for a field. */
export function numberFieldsIn(source: string, fieldOf: (tag: string) => string | undefined): NumberField[] {
  return [...source.matchAll(/⟦(\d+)⟩([\d０-９〇一二三四五六七八九十]+)⟨\1⟧/g)].flatMap(
    ({ 1: number, 2: result, index }) => {
      const field = fieldOf(openingTag(Number(number)));
      const isFirst = !stripTags(source.slice(0, index)).match(NUMBER);
      return field ? [{ tag: Number(number), result, isImplied: field === 'SEQ' && isFirst }] : [];
    },
  );
}

export const withoutImpliedTags = (source: string, fields: readonly NumberField[]) =>
  fields
    .filter(({ isImplied }) => isImplied)
    .reduce((text, { tag }) => text.replace(openingTag(tag), '').replace(closingTag(tag), ''), source);

/** Puts the tags of each field that the English lacks around its number, unless it is unclear which that is. */
export function withNumbersInFields(english: string, fields: readonly NumberField[]): string {
  const valueOf = (number: string) => findAmounts(number.normalize('NFKC'))[0]?.value;
  return fields.reduce((text, { tag, result, isImplied }) => {
    const isResult = (number: string) => valueOf(number) === valueOf(result);
    const count = stripTags(text).match(NUMBER)?.filter(isResult).length;
    if (text.includes(openingTag(tag)) || (count !== 1 && !isImplied)) return text;
    return changeFirstStretch(text, (stretch) => {
      const found = [...stretch.matchAll(NUMBER)].find(([number]) => isResult(number));
      // An untranslated segment has the number as the source wrote it.
      const [number, at] = found
        ? [found[0], found.index]
        : [result, /\d/.test(result) ? -1 : stretch.indexOf(result)];
      if (at < 0) return stretch;
      return (
        stretch.slice(0, at) + openingTag(tag) + number + closingTag(tag) + stretch.slice(at + number.length)
      );
    });
  }, english);
}
