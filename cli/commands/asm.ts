import type { Command } from 'commander';
import type { CoreSize } from '../../emulator/address.js';
import { assembleFile } from '../assemble-file.js';
import { refuseOverwrite, writeWhole } from '../files.js';

export function define(command: Command): void {
  command
    .argument('<source>')
    .option('-o, --output <file>', 'write the object deck')
    .option('-l, --listing <file>', 'write the listing')
    .option('--core <positions>', 'the core size', Number)
    .action((source: string, options: { output?: string; listing?: string; core?: CoreSize }) => {
      refuseOverwrite([source], [options.output, options.listing]);
      const assembly = assembleFile(source, { core: options.core });
      if (options.listing) writeWhole(options.listing, assembly.listing);
      if (options.output) writeWhole(options.output, assembly.deck);
      else process.stdout.write(assembly.deck);
    });
}
