import { localName, type XmlElement } from '../xml/element.ts';

// Every office's XML is a dialect of WIPO's ST.36 or ST.96, so one reader knows ST.36's names and this table the rest.

export interface Office {
  /** Its root elements. */
  root: RegExp;
  /** Its own names for ST.36's elements. CamelCase and prefixes need no entry. */
  names?: Record<string, string | undefined>;
  country?: string;
}

export const TIPO: Office = {
  root: /^(?:tw-patent-[\w-]+|(?:invention|utility(?:-model)?|model|design)-specification)$/,
  country: 'TW',
  names: {
    'drawing-description': 'description-of-drawings',
    'description-of-element': 'reference-signs-list',
    'bio-deposit': 'reference-to-deposited-biological-material',
  },
};

const ST_96_NAMES = {
  'drawing-description': 'description-of-drawings',
  'invention-summary': 'summary-of-invention',
  'technical-problem': 'tech-problem',
  'technical-solution': 'tech-solution',
  'embodiment-description': 'description-of-embodiments',
  'reference-sign-bag': 'reference-signs-list',
  'citation-bag': 'citation-list',
  'patent-citation-bag': 'patent-literature',
  'npl-citation-bag': 'non-patent-literature',
  'patent-citation': 'patcit',
  'npl-citation': 'nplcit',
  'figure-reference': 'figref',
  'chemical-formulae': 'chemistry',
  'ipc-classification': 'classification-ipc',
  image: 'img',
};

const OFFICES: Office[] = [
  TIPO,
  {
    root: /^(?:jp-official-gazette|(?:Unexamined|Registered|International)(?:Patent|UtilityModel)Publication)$/,
    country: 'JP',
    names: ST_96_NAMES,
  },
  {
    root: /^(?:cn-(?:application-body|patent-document|claims|abstract)|PatentDocumentAndRelated)$/,
    country: 'CN',
    names: {
      'cn-claims': 'claims',
      'cn-abstract': 'abstract',
      paragraphs: 'p',
      image: 'img',
      'invention-mode': 'mode-for-invention',
      'drawings-description': 'description-of-drawings',
    },
  },
  {
    root: /^us-patent-(?:grant|application)$/,
    country: 'US',
    names: { sup2: 'sup', sub2: 'sub', 'us-math': 'maths', 'us-chemistry': 'chemistry' },
  },
  {
    root: /^ep-patent-document$/,
    country: 'EP',
    names: { b542: 'invention-title', b510: 'classification-ipc' },
  },
  {
    root: /^(?:application-body|patent-document|wo-[\w-]*(?:application|document)[\w-]*|description|claims|PatentPublication|ApplicationBody)$/,
    names: ST_96_NAMES,
  },
];

export const officeOf = (root: string) => OFFICES.find((office) => office.root.test(localName(root)));

/** The tree under ST.36's names. */
export function inStandardNames(element: XmlElement, office: Office): XmlElement {
  const name = localName(element.name)
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-')
    .toLowerCase();
  return {
    ...element,
    name: office.names && Object.hasOwn(office.names, name) ? office.names[name]! : name,
    children: element.children.map((child) =>
      typeof child === 'string' ? child : inStandardNames(child, office),
    ),
  };
}
