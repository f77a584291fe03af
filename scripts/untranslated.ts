// node scripts/untranslated.ts [PATH…]: lists the interface text that resources/locales lacks.
import { catalogueEntries, usedTemplates } from './interface-text.ts';

const translated = new Map(catalogueEntries());
for (const template of usedTemplates(process.argv.length > 2 ? process.argv.slice(2) : undefined)) {
  if (!translated.has(template)) console.log(JSON.stringify(template));
}
