// The console's knobs and toggles. Under each is a native control or its ARIA role, so the keyboard works them.
import { html, setAttributes, setText } from './dom.js';

function turn(knob: HTMLElement, degrees: number): void {
  knob.style.setProperty('--turn', `${degrees}deg`);
}

export function toggle(
  text: string,
  label: string,
  onFlip: (on: boolean) => void,
): [HTMLElement, HTMLInputElement] {
  const input = html('input', { type: 'checkbox', role: 'switch', 'aria-label': label });
  input.addEventListener('change', () => onFlip(input.checked));
  return [html('label', { class: 'toggle', title: label }, html('span', {}, text), input), input];
}

const DIAL_STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

/** One place of the manual address. */
export class Dial {
  private readonly window = html('span', { class: 'window' });
  private readonly knob = html('span', { class: 'knob' });
  readonly element: HTMLElement;
  value = 0;

  constructor(
    label: string,
    private readonly positions: number,
    onTurn: () => void,
  ) {
    const range = { 'aria-valuemin': 0, 'aria-valuemax': positions - 1 };
    const title = 'Click to turn, Shift-click to turn back, or type a digit';
    const attributes = {
      class: 'dial',
      role: 'spinbutton',
      tabindex: 0,
      'aria-label': label,
      title,
      ...range,
    };
    this.element = html('div', attributes, this.window, this.knob);
    const turnTo = (value: number): void => {
      this.set(value);
      onTurn();
    };
    this.element.addEventListener('click', ({ shiftKey }) => turnTo(this.value + (shiftKey ? -1 : 1)));
    this.element.addEventListener('keydown', (event) => {
      if (/^\d$/.test(event.key)) {
        turnTo(Number(event.key));
        (this.element.nextElementSibling as HTMLElement | null)?.focus();
      } else if (event.key in DIAL_STEPS) turnTo(this.value + DIAL_STEPS[event.key]);
      else return;
      event.preventDefault();
    });
    this.set(0);
  }

  set(value: number): void {
    this.value = (value + this.positions) % this.positions;
    setText(this.window, String(this.value));
    setAttributes(this.element, { 'aria-valuenow': this.value });
    turn(this.knob, (this.value * 360) / this.positions);
  }
}

export interface Position<T> {
  readonly value: T;
  readonly text: string;
  readonly help: string;
}

/** The knob's angle for each position: up the left side, then down the right. */
const ANGLES = [-135, -105, -75, -45, 45, 75, 105, 135];

export class RotarySwitch<T> {
  private readonly knob = html('span', { class: 'knob pointer' });
  private readonly inputs: HTMLInputElement[];
  readonly element: HTMLElement;

  constructor(
    name: string,
    private readonly positions: readonly Position<T>[],
    onTurn: (position: Position<T>) => void,
  ) {
    this.inputs = positions.map(() => html('input', { type: 'radio', name }));
    const labels = positions.map((position, index) => {
      this.inputs[index].addEventListener('change', () => {
        this.set(position.value);
        onTurn(position);
      });
      const left = index < ANGLES.length / 2;
      const style = `grid-area: ${left ? 4 - index : index - 3} / ${left ? 1 : 3}`;
      const attributes = { class: left ? 'left' : 'right', style, title: position.help };
      return html('label', attributes, this.inputs[index], html('span', {}, position.text));
    });
    this.element = html(
      'div',
      { class: 'rotary', role: 'radiogroup', 'aria-label': name },
      ...labels,
      this.knob,
    );
  }

  set(value: T): void {
    const index = this.positions.findIndex((position) => position.value === value);
    this.inputs[index].checked = true;
    turn(this.knob, ANGLES[index]);
  }
}
