import type { AlignmentMethod, AlignmentReport } from '../../shared/alignment.ts';
import type { SourceLang } from '../../shared/text.ts';
import { PICTURE_EXTENSIONS } from '../../shared/pictures.ts';
import { offeringScanData } from '../language-data/ScanDataDialog.tsx';
import { api } from '../services/api.ts';
import { upload } from '../services/files.ts';
import { freshAttempt } from '../services/notices.ts';
import { chooseEncoding } from '../exchange/choose-encoding.tsx';

const NAME_LENGTH = 24;

/** Files are paired by their names, folders included. Hidden ones are the system's own. */
const withPath = (file: File, path: string) => (path.includes('/.') ? [] : [new File([file], path)]);

export const filesOfFolder = (files: readonly File[]) =>
  files.flatMap((file) => withPath(file, file.webkitRelativePath));

async function filesOfEntry(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return withPath(file, entry.fullPath.slice(1));
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // The browser gives a folder's entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesOfEntry(child)));
  }
}

/** The dropped files, and those inside dropped folders. Call it during the drop. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesOfEntry(entry);
    return file ? [file] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Named by its first words. The byte order mark settles its encoding. */
export function fileOfText(text: string): File {
  const name = [...text.trim().split('\n')[0].replace(/[/\\]/g, ' ')].slice(0, NAME_LENGTH).join('');
  return new File(['\uFEFF', text], `${name}.txt`);
}

export interface AlignChoices {
  lang?: SourceLang;
  method: AlignmentMethod;
}

/** Gives nothing if the user cancels a question about an encoding. */
export async function uploadDocuments(picked: readonly File[]) {
  const files = [];
  for (const file of picked) {
    const sent = await upload(file);
    const isBinary = ['.pdf', '.docx', '.zip', ...PICTURE_EXTENSIONS].some((end) =>
      file.name.toLowerCase().endsWith(end),
    );
    const chosen = isBinary ? {} : await chooseEncoding(sent);
    if (!chosen) return undefined;
    files.push({ ...sent, ...chosen });
  }
  return files;
}

/** Gives nothing if the user cancels, or after a failure, which it shows. */
export async function alignFiles(
  picked: readonly File[],
  choices: AlignChoices,
): Promise<AlignmentReport | undefined> {
  const report = freshAttempt('files');
  const align = async () => {
    const files = await uploadDocuments(picked);
    return files && api.alignment.create({ files, ...choices });
  };
  return (await offeringScanData(align).catch(report)) ?? undefined;
}
