// The chart's colours, and a few strokes in CSS pixels.

export const COLOURS = {
  paper: '#fff',
  ink: '#1f2933',
  soft: '#52606d',
  line: '#e6ebef',
  rule: '#c5ced6',
  heading: '#eef2f5',
  weekend: '#f5f7f9',
  closed: '#9aa5b14d',
  accent: '#17698c',
  target: '#17698c1f',
  warm: '#b45309',
  draft: '#17698c33',
};

export interface Look {
  readonly fill: string;
  readonly ink: string;
}

export const LOOKS = {
  served: { fill: '#c6e1ee', ink: '#123f54' },
  also: { fill: '#dfe5ea', ink: COLOURS.ink },
  group: { fill: '#dcd3f2', ink: '#35256b' },
  changed: { fill: '#b7e4c7', ink: '#14452a' },
  match: { fill: '#fbd85d', ink: '#3d2f00' },
  blocking: { fill: '#fbd5b5', ink: '#6b2f05' },
  selected: { fill: COLOURS.accent, ink: '#fff' },
  muted: { fill: '#e8eff3', ink: '#5d6b78' },
} satisfies Record<string, Look>;

export abstract class Pen {
  abstract weight(weight: number): void;
  abstract box(x: number, y: number, width: number, height: number, colour: string, radius?: number): void;
  abstract dashes(x: number, y: number, width: number, height: number, colour: string): void;
  abstract measure(text: string): number;
  protected abstract write(text: string, x: number, y: number, colour: string, room: number): void;

  pin(x: number, y: number, colour: string): void {
    this.box(x - 3.5, y - 6, 7, 7, colour, 3.5);
    this.box(x - 0.5, y, 1, 6, colour);
  }

  /** Shortened to its room, and left out where too little of it would remain. */
  text(text: string, x: number, y: number, colour: string, room = Infinity): void {
    if (room < 8) return;
    const width = this.measure(text);
    if (width > room) {
      const characters = [...text];
      const kept = Math.floor((characters.length * (room - 10)) / width);
      if (kept < 2) return;
      text = `${characters.slice(0, kept).join('').trimEnd()}…`;
    }
    this.write(text, x, y + 0.5, colour, Math.min(room, width + 12));
  }
}

export class CanvasPen extends Pen {
  private readonly context: CanvasRenderingContext2D;
  private readonly ratio = devicePixelRatio;

  constructor(canvas: HTMLCanvasElement, width: number, height: number) {
    super();
    const [across, down] = [Math.round(width * this.ratio), Math.round(height * this.ratio)];
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    this.context = canvas.getContext('2d')!;
    this.context.setTransform(this.ratio, 0, 0, this.ratio, 0, 0);
    this.context.textBaseline = 'middle';
    this.weight(400);
  }

  weight(weight: number): void {
    this.context.font = `${weight} 12px system-ui, sans-serif`;
  }

  /** On whole pixels of the screen, so that edges are sharp. */
  box(x: number, y: number, width: number, height: number, colour: string, radius = 0): void {
    const { context, ratio } = this;
    const snap = (value: number): number => Math.round(value * ratio) / ratio;
    const edges = [snap(x), snap(y), snap(x + width) - snap(x), snap(height)] as const;
    context.fillStyle = colour;
    if (radius === 0) return context.fillRect(...edges);
    context.beginPath();
    context.roundRect(...edges, radius);
    context.fill();
  }

  dashes(x: number, y: number, width: number, height: number, colour: string): void {
    const { context } = this;
    context.strokeStyle = colour;
    context.lineWidth = 1.5;
    context.setLineDash([5, 3]);
    context.beginPath();
    context.roundRect(x, y, width, height, 5);
    context.stroke();
  }

  measure(text: string): number {
    return this.context.measureText(text).width;
  }

  protected write(text: string, x: number, y: number, colour: string, room: number): void {
    this.context.fillStyle = colour;
    this.context.fillText(text, x, y, room);
  }
}
