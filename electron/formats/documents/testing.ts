import { zip } from '../zip/zip.ts';

// Builders of invented files, for tests.

const OFFICE = 'http://schemas.openxmlformats.org';
const NAMESPACES = `xmlns:w="${OFFICE}/wordprocessingml/2006/main" xmlns:r="${OFFICE}/officeDocument/2006/relationships" xmlns:mc="${OFFICE}/markup-compatibility/2006" xmlns:m="${OFFICE}/officeDocument/2006/math"`;

export const wordRun = (text: string, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;

export const wordParagraph = (...content: string[]) => `<w:p>${content.join('')}</w:p>`;

export function inventedDocx(
  body: string,
  others: { header?: string; footnotes?: string; styles?: string; numbering?: string } = {},
): Buffer {
  const parts = [
    { name: 'document', type: 'document.main', root: 'document', content: `<w:body>${body}</w:body>` },
    { name: 'header1', type: 'header', root: 'hdr', content: others.header },
    { name: 'footnotes', type: 'footnotes', root: 'footnotes', content: others.footnotes },
    { name: 'styles', type: 'styles', root: 'styles', content: others.styles },
    { name: 'numbering', type: 'numbering', root: 'numbering', content: others.numbering },
  ].filter(({ content }) => content);
  const overrides = parts.map(
    ({ name, type }) =>
      `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`,
  );
  const files = parts.map(({ name, root, content }): [string, Buffer] => [
    `word/${name}.xml`,
    Buffer.from(`<w:${root} ${NAMESPACES}>${content}</w:${root}>`),
  ]);
  const types = Buffer.from(`<Types>${overrides.join('')}</Types>`);
  return Buffer.from(zip({ '[Content_Types].xml': types, ...Object.fromEntries(files) }));
}

/** Text at a distance from the left and the top of an A4 page. Its type is 10 points high; Latin letters are 6 wide. */
export type PlacedText = [left: number, top: number, text: string];

/** Not embedded, so that reading it takes the character maps. */
const CHINESE_FONT = `<</Type/Font/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/STSong-Light/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 4>>/FontDescriptor<</Type/FontDescriptor/FontName/STSong-Light/Flags 6>>>>]>>`;
const FONTS = `<</Font<</Latin<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>/Chinese${CHINESE_FONT}>>>>`;

function drawn([left, top, text]: PlacedText): string {
  const [font, bytes] = /^[ -~]*$/.test(text)
    ? ['Latin', Buffer.from(text)]
    : ['Chinese', Buffer.from(text, 'utf16le').swap16()];
  return `BT /${font} 10 Tf ${left} ${842 - top} Td <${bytes.toString('hex')}> Tj ET`;
}

export function inventedPdf(pages: readonly PlacedText[][], trailer = ''): Buffer {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${3 + 2 * i} 0 R`).join(' ')}]>>`,
    ...pages.flatMap((page, i) => {
      const stream = page.map(drawn).join('\n');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources${FONTS}/Contents ${4 + 2 * i} 0 R>>`,
        `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  return Buffer.from(
    `${file}${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}
