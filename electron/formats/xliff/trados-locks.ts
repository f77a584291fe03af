import { randomUUID } from 'node:crypto';
import { type Edit, type PlacedXml, withAttributes } from '../documents/placed-xml.ts';
import { childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { insertion } from './trans-unit.ts';

// Trados keeps text that is locked inside a segment in a unit of its own, to which only one code may point.

const REFERENCE = /<[^<>]*\sxid=["'](lockTU_[^"']*)["'][^<>]*>/g;

export const isLockUnit = ({ attributes }: XmlElement) => attributes.id?.startsWith('lockTU_') ?? false;

export function tradosLocks(xml: PlacedXml) {
  const units = new Map(
    descendantsOf(xml.root, 'trans-unit')
      .filter(isLockUnit)
      .map((unit) => [unit.attributes.id, unit]),
  );
  const written = (element: XmlElement) => xml.written(xml.spanOf(element));
  const referencesIn = (text: string) => [...text.matchAll(REFERENCE)].map(([, id]) => id);
  let lastNumber = 0;
  for (const [, number] of units.size > 0 ? written(xml.root).matchAll(/\sid=["']locked(\d+)/g) : [])
    lastNumber = Math.max(lastNumber, Number(number));

  return {
    /** The locked text that a code points to, if it does. */
    textAt({ attributes }: XmlElement): string | undefined {
      const unit = units.get(attributes.xid);
      return unit && childrenOf(unit, 'source').map(textOf).join('');
    },

    /** Gives a unit's new target locks of its own, and removes those that only its former target had. */
    forTarget(unit: XmlElement, target: string): { target: string; edits: Edit[] } {
      if (units.size === 0) return { target, edits: [] };
      const referencesOf = (...names: string[]) =>
        referencesIn(
          childrenOf(unit, ...names)
            .map(written)
            .join(''),
        );
      const taken = new Set(referencesOf('source', 'seg-source'));
      let copies = '';
      const own = target.replace(REFERENCE, (code, id: string) => {
        const lock = units.get(id);
        if (!lock || !taken.has(id)) return code;
        const xid = `lockTU_${randomUUID()}`;
        copies += xml.written(xml.spanOf(lock), [xml.setAttributes(lock, { id: xid })]);
        return withAttributes(code, { id: `locked${++lastNumber}`, xid });
      });
      const unused = referencesOf('target')
        .filter((id) => !taken.has(id) && !own.includes(id))
        .flatMap((id) => units.get(id) ?? []);
      return {
        target: own,
        edits: [
          insertion(xml.spanOf(unit).start, copies),
          ...unused.map((lock) => ({ ...xml.spanOf(lock), text: '' })),
        ],
      };
    },
  };
}

export type TradosLocks = ReturnType<typeof tradosLocks>;
