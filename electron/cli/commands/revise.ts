import { Command } from 'commander';
import { formatMessage, msg, UserError } from '../../../shared/message.ts';
import { getDocument } from '../../workbench/data/documents/documents.ts';
import { openTranslation } from '../../workbench/tasks/revise/open-translation.ts';
import { reportOn } from '../../workbench/tasks/revise/report.ts';
import { inWorkspace } from '../base/command.ts';
import { inputFile, printJson, writeOutput } from '../base/io.ts';
import { printedFinding } from './check.ts';

export const reviseCommand = new Command('revise')
  .description('align a source with its finished English, and check it')
  .argument('<source>', 'a document')
  .argument('<english>', 'its translation')
  .option('--report <file>', 'also write the pair and its findings as a web page')
  .action(
    inWorkspace<{ report?: string }>(async ({ db, job, args, options: { encoding, sourceLang, report } }) => {
      const [first, second] = args.map((path) => ({ ...inputFile(path), encoding }));
      const { documentId, notes } = await openTranslation(db, job, [first, second], sourceLang);
      for (const note of notes) console.error(`duiyi: ${formatMessage(note)}`);
      const { content, segments, findings } = await reportOn(db, documentId);
      if (report) await writeOutput(report, [content]);
      const bySegment = Map.groupBy(findings, ({ segmentId }) => segmentId);
      segments.forEach(({ id, source, target }, i) =>
        printJson({
          documentId,
          segment: i + 1,
          source,
          target,
          findings: (bySegment.get(id) ?? []).map(printedFinding),
        }),
      );
    }),
  );

export const exportReportCommand = new Command('report')
  .description('write a document with its findings as a web page')
  .argument('<id>', 'as "export documents" prints it')
  .option('--to <file>', 'the file to write (default: standard output)')
  .action(
    inWorkspace<{ to?: string }>(async ({ db, args: [id], options: { to } }) => {
      if (!/^\d+$/.test(id)) throw new UserError(msg('There is no document {id}.', { id }));
      await writeOutput(to, [(await reportOn(db, getDocument(db, Number(id)).id)).content]);
    }),
  );
