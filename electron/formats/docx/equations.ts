import { bracketed } from '../documents/field-text.ts';
import { asScript } from '../../../shared/typography/scripts.ts';
import { childrenOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { childAt, valueAt } from './styles.ts';

/** An equation of Word's editor on one line, for where it cannot be drawn. */
export function equationText(element: XmlElement | undefined): string {
  if (!element) return '';
  const name = localName(element.name);
  const part = (child: string) => equationText(childAt(element, child));
  const parts = (child: string) => childrenOf(element, child).map(equationText);
  const sign = (property: string, usual: string) => valueAt(element, `${name}Pr`, property) ?? usual;
  const scripts = () => asScript('sub', part('sub')) + asScript('sup', part('sup'));
  switch (name) {
    case 't':
      return textOf(element);
    case 'del':
      return '';
    case 'sSub':
    case 'sSup':
    case 'sSubSup':
      return part('e') + scripts();
    case 'sPre':
      return scripts() + part('e');
    case 'limLow':
    case 'limUpp':
      return part('e') + asScript(name === 'limLow' ? 'sub' : 'sup', part('lim'));
    case 'f':
      return `${bracketed(part('num'))}/${bracketed(part('den'))}`;
    case 'rad':
      return `${asScript('sup', part('deg'))}√${bracketed(part('e'))}`;
    case 'd':
      return sign('begChr', '(') + parts('e').join(sign('sepChr', '|')) + sign('endChr', ')');
    case 'nary':
      return `${sign('chr', '∫')}${scripts()} ${part('e')}`;
    case 'func':
      return `${part('fName')} ${part('e')}`;
    case 'acc':
      return part('e') + sign('chr', '\u0302');
    case 'bar':
      return `${bracketed(part('e'))}\u0305`;
    case 'mr':
      return parts('e').join(', ');
    case 'm':
    case 'eqArr':
      return parts(name === 'm' ? 'mr' : 'e').join('; ');
    default:
      return childrenOf(element).map(equationText).join('');
  }
}
