// What the operator does to a machine without running it. Each returns what the status line is to say.
import { deckFromText } from '../../../peripherals/deck.js';
import { encodingOf } from '../../model/fields.js';
import { plural } from '../../model/numbers.js';
import type { Session } from '../../model/session.js';
import { CHECK_BIT, characterLamps } from '../lamps.js';
import type { Image, PanelSwitches, TextFile, Unit } from '../protocol.js';
import { driveOf, mount } from './media.js';

export function enterCharacter(session: Session, { dials, bits }: PanelSwitches): string {
  const character = bits & ~CHECK_BIT;
  const badParity = characterLamps(character) !== bits;
  session.enter(dials, [character], badParity);
  const stored = `Position ${dials} now holds "${encodingOf(session.system).glyph(character)}"`;
  return badParity
    ? `${stored}, with bad parity. Flip the C switch to make the count of bits odd.`
    : `${stored}.`;
}

export function addCards(session: Session, { name, text }: TextFile): string {
  const cards = deckFromText(text, { encoding: encodingOf(session.system), file: name });
  session.addCards(cards);
  return `${plural(cards.length, 'card')} from ${name} stacked in the hopper.`;
}

export function mountImage(session: Session, image: Image): string {
  let number = 0;
  session.alter((system) => (number = mount(system, image)));
  return `${image.name} is on ${image.kind} unit ${number}.`;
}

export function unmount(session: Session, unit: Unit): string {
  session.alter((system) => driveOf(system, unit).unmount());
  return `Nothing is on ${unit.kind} unit ${unit.number} now.`;
}

export function rewind(session: Session, { number }: Unit): string {
  session.alter(({ tapes }) => tapes.unit(number).reload());
  return `Tape unit ${number} is at its load point.`;
}
