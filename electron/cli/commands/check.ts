import { Command, Option } from 'commander';
import { type Flag, OFFICE_PROFILES, type OfficeProfile } from '../../../shared/checks.ts';
import { formatMessage } from '../../../shared/message.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { readPatents } from '../../formats/jsonl/patents.ts';
import { openTextChecker } from '../../workbench/assist/checks/check-texts.ts';
import { inWorkspace } from '../base/command.ts';
import { inputFile, printJson } from '../base/io.ts';

export const printedFinding = ({ rule, severity, message }: Flag) => ({
  rule,
  severity,
  message: formatMessage(message),
});

export const checkCommand = new Command('check')
  .description('check the English of each {id, source, target}')
  .argument('<file>', 'a JSONL file')
  .addOption(
    new Option('--profile <office>', "whose rules abstracts follow (default: the workspace's)").choices(
      OFFICE_PROFILES,
    ),
  )
  .action(
    inWorkspace<{ profile?: OfficeProfile }>(async ({ db, args: [file], options }) => {
      const check = await openTextChecker(db, options.profile);
      for await (const { record } of readPatents(inputFile(file), options.encoding)) {
        const flags = check(options.sourceLang ?? detectLanguage(record.source), record);
        printJson({ id: record.id, findings: flags.map(printedFinding) });
      }
    }),
  );
