import { Argument, Command } from 'commander';
import { formatMessage } from '../../../../shared/message.ts';
import { SCAN_LANGS, type ScanLang } from '../../../../shared/pictures.ts';
import { addScanData, findScanData } from '../../../workbench/tasks/language-data/scan-data.ts';
import { attachDrawings } from '../../../workbench/tasks/pictures/drawings.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';
import { parseId } from '../../base/ids.ts';

export const importScanDataCommand = new Command('scan-data')
  .description("add Tesseract's data for reading scans: the file given, gzipped or not, or else the system's")
  .addArgument(new Argument('<language>').choices(SCAN_LANGS))
  .argument('[file]')
  .option('--download', 'with no file, download it from its publisher')
  .action(
    inWorkspace<{ download?: boolean }>(async ({ db, job, args: [language, path], options }) => {
      const lang = language as ScanLang;
      await addScanData(db, job, lang, path ? inputFile(path) : options.download ? 'publisher' : 'system');
      printJson({ lang, file: findScanData()[lang] });
    }),
  );

export const importDrawingsCommand = new Command('drawings')
  .description('attach drawings to a document: PDF, Word or image files')
  .argument('<files...>')
  .requiredOption('--document <id>', "the document's id", parseId)
  .action(
    inWorkspace<{ document: number }>(async ({ db, job, args, options }) => {
      for (const path of args) {
        const { sheets, notes } = await attachDrawings(db, job, options.document, inputFile(path));
        const figures = sheets.flatMap((sheet) => sheet.figures.map(({ name }) => name));
        printJson({ file: path, sheets: sheets.length, figures, notes: notes.map((note) => formatMessage(note)) });
      }
    }),
  );
