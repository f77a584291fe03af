import type { XmlElement } from '../xml/element.ts';

type Attributes = XmlElement['attributes'];

/** Pages that Word, Excel and Google Docs save raise, strike and hide text through classes. */
export class ClassStyles {
  readonly #byName = new Map<string, string>();

  /** Takes the rules for one class alone from a style sheet. Those for print or for small screens are passed over. */
  add(css: string): void {
    const plain = css
      .replace(/\/\*[^]*?\*\/|<!--|-->/g, '')
      .replace(/@media[^{]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}/g, '');
    for (const rule of plain.split('}')) {
      const [selectors, declarations = ''] = rule.split('{');
      for (const selector of selectors.split(',')) {
        const name = /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
        if (name) this.#byName.set(name, `${declarations};${this.#byName.get(name) ?? ''}`);
      }
    }
  }

  /** With what its classes say after its own style. */
  styled(attributes: Attributes): Attributes {
    const styles = attributes.class?.split(/\s+/).flatMap((name) => this.#byName.get(name) ?? []) ?? [];
    return styles.length > 0 ? { ...attributes, style: [attributes.style, ...styles].join(';') } : attributes;
  }
}
