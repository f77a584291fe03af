import { XML_DECLARATION } from '../xml/write.ts';
import { zip } from '../zip/zip.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const ROOTS: Record<string, string | undefined> = { footer: 'ftr' };

/** In twentieths of a point. */
export const MARGINS =
  '<w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>';

/** The language and font by which Word picks the right forms of the characters. */
export const EAST_ASIAN: Record<string, [tag: string, font: string]> = {
  'zh-Hant': ['zh-TW', 'PMingLiU'],
  'zh-Hans': ['zh-CN', 'SimSun'],
  ja: ['ja-JP', 'MS Mincho'],
};

const relationships = (targets: Record<string, string>) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** A Word file with this content in its body. Each other part has its name as the id of its relationship. */
export function packDocx(
  body: string,
  others: { styles?: string; settings?: string; footer?: string } = {},
): Uint8Array {
  const parts = Object.entries({ document: `<w:body>${body}</w:body>`, ...others });
  const overrides = parts.map(
    ([name]) =>
      `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${name === 'document' ? 'document.main' : name}+xml"/>`,
  );
  const files = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`,
    ],
    ['_rels/.rels', relationships({ officeDocument: 'word/document.xml' })],
    [
      'word/_rels/document.xml.rels',
      relationships(Object.fromEntries(Object.keys(others).map((name) => [name, `${name}.xml`]))),
    ],
    ...parts.map(([name, content]) => {
      const root = `w:${ROOTS[name] ?? name}`;
      const namespaces = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONS}"`;
      return [`word/${name}.xml`, `<${root} ${namespaces}>${content}</${root}>`];
    }),
  ];
  return zip(Object.fromEntries(files.map(([path, xml]) => [path, Buffer.from(XML_DECLARATION + xml)])));
}
