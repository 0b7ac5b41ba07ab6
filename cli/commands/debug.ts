import type { Command } from 'commander';
import { openSystem } from '../../console/model/open.js';
import { runScript } from '../debug/script.js';
import { readTextFile, refuseOverwrite, writeWhole } from '../files.js';
import { type MachineOptions, addMachineOptions, buildMachine } from '../machine.js';
import { type ReportOptions, addReportOptions } from '../report.js';

type DebugOptions = MachineOptions & ReportOptions;

export function define(command: Command): void {
  command.argument('<files...>', 'decks, or source (.s, .aut, .sps) to assemble');
  addReportOptions(addMachineOptions(command)).action(debug);
}

async function debug(paths: readonly string[], options: DebugOptions): Promise<void> {
  const { system, assemblies, inputs } = await buildMachine(paths, options, true);
  await runScript(openSystem(system, { assemblies, maxCycles: options.maxCycles }), {
    read: readTextFile,
    write(path, text) {
      refuseOverwrite(inputs, [path]);
      writeWhole(path, text);
    },
  });
}
