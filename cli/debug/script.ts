// The debugger off a terminal: commands from standard input, plain text out.
import type { Files } from '../../console/commands/command.js';
import { Interpreter } from '../../console/commands/interpreter.js';
import type { Session } from '../../console/model/session.js';
import { Output } from '../files.js';
import { LineSource } from '../line-source.js';
import { say } from '../messages.js';

export async function runScript(session: Session, files: Files): Promise<void> {
  const output = new Output();
  const source = new LineSource();
  const interpreter = new Interpreter(session, {
    say: (line) => output.write(`${line}\n`),
    complain(line) {
      output.flush();
      say('error', line);
    },
    files,
  });
  interpreter.greet();
  while (!source.ended && !interpreter.done) {
    output.flush();
    for (const line of await source.next()) {
      if (!interpreter.done) interpreter.enter(line);
      while (interpreter.busy) interpreter.advance();
    }
  }
  source.close();
  output.close();
}
