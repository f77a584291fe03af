import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { languages } from '../../../engine/languages/index.ts';
import { isParagraphNumber, labelInEnglish } from '../../../engine/languages/label-english.ts';
import { getDocument, updateDocument } from '../../data/documents/documents.ts';
import { listSegments, setConfirmed, setTarget } from '../../data/documents/segments.ts';
import { memoryOfDocument } from '../../data/memory/memories.ts';
import { lastConfirmedEnglish } from '../../data/memory/read-units.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';

const isOpen = ({ locked, confirmed, target, origin }: Segment) =>
  !locked && !confirmed && (!target.trim() || origin?.kind === 'assembled');

/**
 * Fills and confirms the paragraph numbers and standard headings of a document that nobody has worked on, and starts
 * it at the first segment that is left. They do not enter the memory, but a heading confirmed by hand is followed.
 */
export function fillLabels(db: Db, documentId: number): void {
  const { lang, format, activeSegmentId } = getDocument(db, documentId);
  if (activeSegmentId !== null) return;
  write(db, () => {
    const segments = listSegments(db, documentId);
    // In a finished translation that is being checked, a missing heading is a finding.
    if (format !== 'xliff' && segments.some(({ target, origin }) => target && !origin)) return;
    const [language, memoryId] = [languages[lang], memoryOfDocument(db, documentId)];
    const left = segments.filter((segment) => {
      const { id, source } = segment;
      const standard = isOpen(segment) && labelInEnglish(language, source);
      if (!standard) return !segment.confirmed && !segment.locked;
      const mayDiffer = stripTags(source) === source && !isParagraphNumber(source);
      const text = (mayDiffer && lastConfirmedEnglish(db, memoryId, lang, language.key(source))) || standard;
      setTarget(db, id, text, { kind: 'label', score: 100, text });
      setConfirmed(db, id);
      return false;
    });
    updateDocument(db, { documentId, activeSegmentId: (left.at(0) ?? segments[0]).id });
  });
}
