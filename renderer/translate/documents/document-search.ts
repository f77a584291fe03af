import type { DocumentSummary } from '../../../shared/documents.ts';

const fold = (text: string) => text.normalize('NFKC').toLowerCase();

const isOpen = ({ confirmedCount, segmentCount }: DocumentSummary) => confirmedCount < segmentCount;

/** `today` is YYYY-MM-DD. */
export const isOverdue = (document: DocumentSummary, today: string) =>
  isOpen(document) && document.due !== null && document.due < today;

/** Those that have every word of the search. Unfinished work with a date comes first, the soonest on top. */
export function searchDocuments(documents: readonly DocumentSummary[], search: string): DocumentSummary[] {
  const words = fold(search).split(/\s+/);
  const urgency = (document: DocumentSummary) => (isOpen(document) && document.due) || '9999';
  return documents
    .filter(({ name, client, domain, due }) => {
      const text = fold([name, client, domain, due].join(' '));
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => urgency(a).localeCompare(urgency(b)));
}
