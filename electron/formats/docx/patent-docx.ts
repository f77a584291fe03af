import { EAST_ASIAN, MARGINS, packDocx } from './new-package.ts';
import { runXml, typesetXml } from './pieces.ts';

/** Each style's name, paragraph properties and run properties. Lengths are in twentieths of a point. */
const STYLES = {
  Title: [
    'Title',
    '<w:keepNext/><w:spacing w:after="360"/><w:jc w:val="center"/>',
    '<w:b/><w:sz w:val="28"/>',
  ],
  Heading1: [
    'heading 1',
    '<w:keepNext/><w:spacing w:before="360" w:after="240"/><w:jc w:val="center"/><w:outlineLvl w:val="0"/>',
    '<w:b/><w:sz w:val="26"/>',
  ],
  Heading2: ['heading 2', '<w:keepNext/><w:spacing w:before="280"/><w:outlineLvl w:val="1"/>', '<w:b/>'],
  BodyText: ['Body Text', '', ''],
  NumberedParagraph: ['Numbered Paragraph', '<w:tabs><w:tab w:val="left" w:pos="964"/></w:tabs>', ''],
  Claim: ['Claim', '<w:spacing w:before="240" w:after="60"/><w:ind w:left="567" w:hanging="567"/>', ''],
  ClaimElement: ['Claim Element', '<w:spacing w:after="60"/><w:ind w:left="1134"/>', ''],
};

export interface SetParagraph {
  style: keyof typeof STYLES;
  /** A paragraph's or a claim's number. It is written as text, since it must stay that of the source. */
  label?: string;
  text: string;
  startsPage?: boolean;
}

const PAGE_NUMBER =
  '<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:fldSimple w:instr=" PAGE "><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>';
const SECTION = `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>${MARGINS.replace('w:left="1134"', 'w:left="1418"')}</w:sectPr>`;
/** Without it, Word opens the file in compatibility mode. */
const SETTINGS =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

function stylesXml(displayLang: string): string {
  const [lang, font] = EAST_ASIAN[displayLang];
  const run = `<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="${font}"/><w:sz w:val="24"/><w:lang w:val="en-US" w:eastAsia="${lang}"/>`;
  const paragraph = '<w:widowControl/><w:spacing w:after="160" w:line="360" w:lineRule="auto"/>';
  return [
    `<w:docDefaults><w:rPrDefault><w:rPr>${run}</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>${paragraph}</w:pPr></w:pPrDefault></w:docDefaults>`,
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>',
    ...Object.entries(STYLES).map(
      ([id, [name, ofParagraph, ofRun]]) =>
        `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>${ofParagraph}</w:pPr><w:rPr>${ofRun}</w:rPr></w:style>`,
    ),
  ].join('');
}

function paragraphXml({ style, label, text, startsPage }: SetParagraph): string {
  const properties = `<w:pStyle w:val="${style}"/>${startsPage ? '<w:pageBreakBefore/>' : ''}`;
  const bold = style === 'NumberedParagraph' ? '<w:rPr><w:b/></w:rPr>' : '';
  const number = label ? runXml('w:', `${label}\t`, bold) : '';
  return `<w:p><w:pPr>${properties}</w:pPr>${number}${typesetXml('w:', text, '')}</w:p>`;
}

/** A patent in English, for a document that did not come as a Word file. */
export const patentDocx = (paragraphs: readonly SetParagraph[], displayLang: string) =>
  packDocx(paragraphs.map(paragraphXml).join('') + SECTION, {
    styles: stylesXml(displayLang),
    settings: SETTINGS,
    footer: PAGE_NUMBER,
  });
