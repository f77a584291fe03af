import type { DocumentDrawings, DrawingFile } from '../../../shared/pictures.ts';

/** A figure, or a whole sheet whose figures have no names. */
export interface View {
  key: string;
  file: DrawingFile;
  page: number;
  /** Empty for a whole sheet. */
  name: string;
}

export const viewsOf = (files: readonly DrawingFile[]): View[] =>
  files.flatMap((file) =>
    file.sheets.flatMap(({ page, figures }) =>
      (figures.length > 0 ? figures : [{ name: '' }]).map(({ name }) => ({
        key: `${file.id} ${page} ${name}`,
        file,
        page,
        name,
      })),
    ),
  );

/** 3A is sought in 3, and 3 in 3A. Where no sheet has a name, the third sheet is the best guess. */
export function findFigure(views: readonly View[], name: string): View | undefined {
  const number = parseInt(name);
  if (views.every((view) => !view.name)) return views.at(number - 1);
  return views.find((view) => view.name === name) ?? views.find((view) => parseInt(view.name) === number);
}

/** The figures that a segment names, or else the nearest segment before it that names any: the text is still about them. */
export function figuresAt(
  mentions: DocumentDrawings['mentions'],
  segments: readonly { id: number }[],
  index: number,
): string[] | undefined {
  const naming = segments.slice(0, index + 1).findLast(({ id }) => id in mentions);
  return naming && mentions[naming.id];
}
