// The library. All that is exported here is kept working in later releases.
export { CORE_SIZES, type CoreSize } from './emulator/address.js';
export { type Diagnostic, InputError, formatDiagnostic } from './emulator/diagnostic.js';
export { ENCODINGS, type Encoding, type EncodingName } from './emulator/encodings.js';
export { type Card, cardFromText, cardText } from './peripherals/card.js';
export { readText } from './peripherals/text-reader.js';
export { type AssembleOptions, type Assembly, assemble } from './assembler/assemble.js';
export { type LinkOptions, type Linkage, link } from './assembler/linker/link.js';
export { type Loader } from './assembler/loaders.js';
export { type Disassembly, disassemble } from './emulator/disassembler.js';
export { type AssemblySymbol, type SourceMapEntry } from './assembler/results.js';
export { FEATURES, type Feature } from './emulator/operations.js';
export type { Processor } from './emulator/processor.js';
export type { RunOptions } from './emulator/run.js';
export { type Stop, type StopReason, describeStop } from './emulator/stop.js';
export { type CarriageTape, parseCarriageTape } from './peripherals/carriage-tape.js';
export type { Chain } from './peripherals/printer.js';
export type { StackerName } from './peripherals/stacker.js';
export { type Statistics, System, type SystemOptions } from './peripherals/system.js';
