import { zipSync } from 'fflate';
import { PICTURE_EXTENSIONS } from '../../../shared/pictures.ts';

const isPicture = ({ name }: File) => PICTURE_EXTENSIONS.some((end) => name.toLowerCase().endsWith(end));

/** Pictures that are given together are the pages of one file: an archive, named as the first of them. */
export async function withPagesBound(files: readonly File[]): Promise<File[]> {
  const pages = files.filter(isPicture).sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  if (pages.length < 2 || new Set(pages.map(({ name }) => name)).size < pages.length) return [...files];
  const parts = await Promise.all(pages.map(async (page) => [page.name, new Uint8Array(await page.arrayBuffer())] as const));
  const archive = new Uint8Array(zipSync(Object.fromEntries(parts), { level: 0 }));
  return [...files.filter((file) => !isPicture(file)), new File([archive], pages[0].name)];
}
