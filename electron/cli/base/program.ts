import { Command, Option } from 'commander';
import { SOURCE_LANGS, type SourceLang } from '../../../shared/text.ts';
import { defaultWorkspaceFile } from '../../workbench/store/workspace.ts';

/** The options that every command takes, before or after its name. */
export interface CommonOptions {
  workspace: string;
  sourceLang?: SourceLang;
  encoding?: string;
}

export const createProgram = () =>
  new Command('duiyi')
    .addOption(
      new Option('--workspace <file>', 'the workspace, made if missing').default(defaultWorkspaceFile()),
    )
    .addOption(
      new Option('--source-lang <lang>', 'the language of the source (default: detected)').choices(
        SOURCE_LANGS,
      ),
    )
    .option('--encoding <name>', 'the encoding of the input (default: detected)');
