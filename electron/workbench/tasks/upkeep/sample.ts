import { readFileSync } from 'node:fs';
import { listDocuments, pasteDocument, updateDocument } from '../../data/documents/documents.ts';
import { importCorpus } from '../imports/import-corpus.ts';
import { importFile } from '../imports/import-file.ts';
import type { Job } from '../../store/job.ts';
import { analyseLexicon } from '../lexicon-analysis/analyse.ts';
import { packageFile } from '../../store/package-files.ts';
import type { Db } from '../../store/db.ts';

const sampleFile = (name: string) => ({ name, path: packageFile('resources', 'sample', name) });

function addDocuments(db: Db): number[] {
  const samples = JSON.parse(readFileSync(sampleFile('documents.json').path, 'utf8')) as Record<
    'name' | 'domain' | 'text',
    string
  >[];
  const existing = listDocuments(db);
  return samples.map(({ name, domain, text }) => {
    const documentId =
      existing.find((document) => document.name === name)?.id ?? pasteDocument(db, { name, text });
    updateDocument(db, { documentId, domain });
    return documentId;
  });
}

/** Adds the invented sample, or what is missing of it, and names the document to show first. */
export async function openSample(db: Db, job: Job): Promise<{ documentId: number }> {
  await importCorpus(db, job, sampleFile('sample-translations.jsonl'));
  await importFile(db, job, 'lexicon', sampleFile('sample-glossary.csv'), { dictionary: 'Sample glossary' });
  analyseLexicon(db, job);
  return { documentId: addDocuments(db)[0] };
}
