import { Command, Option } from 'commander';
import { WORD_METHODS, type WordAlignmentOptions } from '../../../engine/words/align-corpus.ts';
import { WORD_STEPS } from '../../../engine/words/knowledge.ts';
import { readText } from '../../../formats/text/decode.ts';
import { formatPharaoh, parseTokenisedPairs } from '../../../formats/word-links/pharaoh.ts';
import { alignTokenised } from '../../../workbench/tasks/alignment/align-tokenised.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, writeOutput } from '../../base/io.ts';

export const alignWordsCommand = new Command('words')
  .description('link the words of tokenised "source ||| English" lines, and print Pharaoh links')
  .argument('<file>')
  .addOption(
    new Option('--method <method>', 'staged is the dictionary aligner alone')
      .choices(WORD_METHODS)
      .default('combined'),
  )
  .addOption(new Option('--without <steps...>', 'steps to leave out').choices(WORD_STEPS))
  .action(
    inWorkspace<WordAlignmentOptions>(async ({ db, args: [path], options }) => {
      const { method, without, sourceLang: lang, encoding } = options;
      const pairs = parseTokenisedPairs(path, await readText(inputFile(path), encoding));
      const links = alignTokenised(db, pairs, { lang, method, without });
      await writeOutput(
        undefined,
        links.map((ofPair) => `${formatPharaoh(ofPair)}\n`),
      );
    }),
  );
