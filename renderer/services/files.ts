import type { Download, Upload } from '../../shared/api/procedure.ts';
import { inputError, type Message, msg } from '../../shared/message.ts';

/** Streams a file to the server; calls then name it by what this returns. */
export async function upload(file: File): Promise<Upload> {
  const response = await fetch(`/uploads?name=${encodeURIComponent(file.name)}`, {
    method: 'POST',
    body: file,
  }).catch(() => {
    throw inputError(
      file.name,
      undefined,
      msg('it cannot be read. It may be a folder, or Duiyi may have been closed.'),
    );
  });
  const answer: unknown = await response.json();
  if (!response.ok) throw inputError(file.name, undefined, (answer as { json: { data: Message } }).json.data);
  return answer as Upload;
}

export function download({ id, name }: Download): void {
  const href = `/downloads/${id}?name=${encodeURIComponent(name)}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** Asks for files, or for all the files of a folder. Gives none if the user cancels. */
export function pickFiles({ accept = '', multiple = false, folder = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
