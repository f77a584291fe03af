import { inputError, msg } from '../../../shared/message.ts';
import { languageOfTag } from '../base/language-tags.ts';
import { PlacedXml } from '../documents/placed-xml.ts';
import { childrenOf, descendantsOf } from '../xml/element.ts';
import { zip, type ZipEntries } from '../zip/zip.ts';

// A Trados package is a project file, and a folder of bilingual files for each language.

const RESOURCE = /\.(?:sdltm|sdltb)$/i;
/** Trados reads these itself. */
const OWN_FILE = /\.(?:sdlproj|sdlxliff)$|^Reports[\\/]|[\\/]$/i;

const pathKey = (path = '') => path.replaceAll('\\', '/').toLowerCase();
const listed = (paths: readonly string[]) => paths.map((path) => path.replace(/.*[\\/]/, '')).join(', ');

/** The paths of the files that are only there to be consulted. */
const referencesOf = (project: PlacedXml) =>
  descendantsOf(project.root, 'ProjectFile')
    .filter(({ attributes }) => attributes.Role === 'Reference')
    .flatMap((file) => descendantsOf(file, 'FileVersion'))
    .map(({ attributes }) => pathKey(attributes.PhysicalPath));

/** The project file of a return package, in which each changed file has its new size. */
function returned(project: PlacedXml, changed: ZipEntries): Uint8Array {
  const sizes = new Map(Object.entries(changed).map(([path, { length }]) => [pathKey(path), length]));
  return project.save([
    project.setAttributes(project.root, { PackageType: 'ReturnPackage' }),
    ...descendantsOf(project.root, 'FileVersion').flatMap((version) => {
      const size = sizes.get(pathKey(version.attributes.PhysicalPath));
      return size ? [project.setAttributes(version, { Size: String(size) })] : [];
    }),
  ]);
}

/** The files to put into English, or those of the first target language if English is none. */
export function openPackage(name: string, parts: ZipEntries) {
  const paths = Object.keys(parts);
  const open = (path: string) => new PlacedXml(`${name} (${path})`, parts[path]);
  const projectPath = paths.find((path) => /\.sdlproj$/i.test(path));
  const project = projectPath === undefined ? undefined : open(projectPath);
  const references = project ? referencesOf(project) : [];
  const bilingual = paths
    .filter((path) => /\.sdlxliff$/i.test(path) && !references.includes(pathKey(path)))
    .flatMap((path) => {
      const xml = open(path);
      const { 'source-language': source, 'target-language': target } =
        childrenOf(xml.root, 'file')[0]?.attributes ?? {};
      const isSourceCopy = !target || pathKey(path).startsWith(`${pathKey(source)}/`);
      return isSourceCopy ? [] : [{ path, xml, target }];
    });
  const targets = [...new Set(bilingual.map(({ target }) => target))];
  const language = targets.find((target) => languageOfTag(target) === 'en') ?? targets[0];
  if (!language) throw inputError(name, undefined, msg('this Trados package has no file to translate'));
  const chosen = bilingual.filter(({ target }) => target === language);
  const others = targets.filter((target) => target !== language);
  const unread = paths.filter((path) => !OWN_FILE.test(path) || references.includes(pathKey(path)));

  return {
    files: chosen.map(({ xml }) => xml),
    pack(files: readonly Uint8Array[]) {
      const changed = Object.fromEntries(chosen.map(({ path }, i) => [path, files[i]]));
      const kept = Object.fromEntries(Object.entries(parts).filter(([path]) => !RESOURCE.test(path)));
      return zip({ ...kept, ...changed, ...(project && { [projectPath!]: returned(project, changed) }) });
    },
    notes: [
      chosen.length > 1 &&
        msg('The files of the package follow one another in this document: {files}.', {
          files: listed(chosen.map(({ path }) => path)),
        }),
      others.length > 0 &&
        msg('Only the files for {language} were read, and not those for {others}.', {
          language,
          others: others.join(', '),
        }),
      unread.length > 0 &&
        msg('These files of the package were not read: {files}. Unpack it as a zip file to get them.', {
          files: listed(unread),
        }),
    ].filter((note) => note !== false),
  };
}
