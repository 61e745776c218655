// Paints the world in the theme's colours: in blocks for a theme with `--bare-pixel`, in lines for one with `--bare-glow`.

import { bell, CHEST, DOOR, ledges, WIDTH, type World } from './world.js';

const [GOLD, RED, WHITE] = ['#ffc94a', '#e5604f', '#fff8ea'];

/** The same number from 0 to 1 for the same seed. */
const scatter = (seed: number): number => Math.abs(Math.sin(seed * 12.99) * 43758.5) % 1;

const scaleFor = (width: number, height: number): number => Math.min(width / WIDTH, height / 230);

/** Where on the island a pointer is. */
export function placeOf(canvas: HTMLCanvasElement, { clientX }: PointerEvent): number {
  const { left, width, height } = canvas.getBoundingClientRect();
  return WIDTH / 2 + (clientX - left - width / 2) / scaleFor(width, height);
}

export function paint(canvas: HTMLCanvasElement, world: World, keeper: string, weather: string): void {
  const style = getComputedStyle(canvas);
  const { color: accent, backgroundColor: page } = style;
  const isWire = style.getPropertyValue('--bare-glow') !== '';
  const block = parseFloat(style.getPropertyValue('--bare-pixel')) || 1 / devicePixelRatio;
  const [width, height] = [Math.ceil(canvas.clientWidth / block), Math.ceil(canvas.clientHeight / block)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

  // From here on, y runs up from the ground.
  const pen = canvas.getContext('2d')!;
  const scale = scaleFor(width, height);
  const [left, span, top] = [WIDTH / 2 - width / 2 / scale, width / scale, (height * 0.72) / scale];
  pen.setTransform(scale, 0, 0, -scale, -left * scale, top * scale);
  pen.lineWidth = 0.6;

  const wash = (path: string, colour: string | CanvasGradient, alpha: number): void => {
    Object.assign(pen, { fillStyle: colour, globalAlpha: alpha }).fill(new Path2D(path));
  };
  const solid = (path: string, colour: string, strength = 1): void => {
    wash(path, page, 1);
    wash(path, colour, isWire ? strength * 0.25 : strength);
    if (isWire) Object.assign(pen, { strokeStyle: colour, globalAlpha: 1 }).stroke(new Path2D(path));
  };
  const disc = (x: number, y: number, r: number): string => `M${x - r} ${y}a${r} ${r} 0 1 1 0 .01z`;
  const { hero, time, crab } = world;
  const drift = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : time;

  // Sky, moon and stars
  const sky = pen.createLinearGradient(0, 14, 0, top);
  sky.addColorStop(0, isWire ? accent : '#ff8f6b');
  sky.addColorStop(1, isWire ? page : '#4a3fb5');
  const everything = `M${left} ${top}h${span}V${-top}H${left}z`;
  wash(everything, page, 1);
  wash(everything, sky, isWire ? 0.16 : 0.5);
  for (let star = 1; star < 50; star++) {
    const twinkle = 0.6 + 0.3 * Math.sin(drift * 2 + star);
    wash(`M${left + scatter(star) * span} ${60 + scatter(star + 0.5) * top}h1v1h-1z`, WHITE, twinkle);
  }
  wash(disc(58, 116, 22), WHITE, 0.15);
  solid(disc(58, 116, 14), WHITE);

  // The sea and the fleet
  const water = isWire ? accent : '#3550b8';
  wash(`M${left} 16h${span}V${-top}H${left}z`, page, 1);
  wash(`M${left} 16h${span}V${-top}H${left}z`, water, isWire ? 0.1 : 0.55);
  for (let wave = 1; wave < 60; wave++) {
    const x = left + scatter(wave) * span + Math.sin(drift + wave) * 4;
    wash(`M${x} ${14 - scatter(wave + 0.3) * top * 0.5}h${6 + (wave % 9)}v1H${x}z`, WHITE, 0.22);
  }
  for (const x of world.isLit ? [24, 88, 160, 218, 292] : []) {
    const y = 15 + Math.sin(drift * 1.5 + x);
    solid(`M${x - 8} ${y}h16l4 4h-24z`, RED);
    solid(`M${x} ${y + 5}v18l10-18zm-2 0v13l-7-13z`, WHITE);
  }

  // The island
  solid('M2-34 14-8 22 0H384l8-12 7-24-60-5-70 4-80-6-90 5-50-3z', isWire ? accent : '#3d3660');
  solid('M20-2 22 0H384l2-4-36-3-40 3-60-4-50 4-70-4-60 4z', isWire ? accent : '#5fae7b');
  for (let rock = 1; rock < 14; rock++)
    wash(`M${rock * 27} ${-16 - scatter(rock) * 16}l4 4h7l3-4z`, isWire ? accent : WHITE, 0.14);
  const wood = isWire ? accent : '#a9713f';
  for (const { x, y } of ledges) {
    wash(`M${x - 15} 0h2v${y}h-2zm28 0h2v${y}h-2z`, wood, 0.6);
    solid(`M${x - 20} ${y}h40v-4h-40z`, wood);
  }
  solid(`M${CHEST - 11} 0h22v11l-3 4h-16l-3-4z`, wood);
  solid(`M${CHEST - 11} 8h9v-3h4v3h9v2h-22z`, GOLD);

  // The lighthouse
  if (world.isLit) {
    const sweep = Math.cos(drift * 0.8) * -span;
    const beam = pen.createLinearGradient(DOOR, 0, DOOR + sweep, 0);
    beam.addColorStop(0, GOLD);
    beam.addColorStop(1, `${GOLD}00`);
    wash(`M${DOOR} 116l${sweep} 34v-68z`, beam, 0.8);
  }
  solid(`M${DOOR - 19} 0h38l-8 106h-22z`, WHITE);
  solid(`M${DOOR - 16.7} 30h33.4l-1.3 18h-30.8zM${DOOR - 13.9} 68h27.8l-1.4 18h-25z`, RED);
  solid(`M${DOOR - 8} 109h16v14h-16z`, world.isLit ? GOLD : water, world.isLit ? 1 : 0.6);
  solid(`M${DOOR - 15} 105h30v4h-30zM${DOOR - 12} 123h24l-12 11z`, RED);
  solid(`M${DOOR - 7} 0h14v17a7 7 0 0 1-14 0z`, world.isDoorOpen ? GOLD : wood);
  solid(`M${bell.x} ${bell.y + 11}h10v-2h-3v-2h-2v2h-5z`, wood);
  solid(`M${bell.x} ${bell.y - 3}h12l-2 3v4a4 4 0 0 1-8 0v-4z`, GOLD);

  // What lives there
  for (const { x, y } of world.fireflies) {
    const bob = y + Math.sin(drift * 3 + x) * 2;
    wash(disc(x, bob, 6), GOLD, 0.3);
    wash(disc(x, bob, 2.4), WHITE, 1);
  }
  const claw = 7 + Math.sin(time * 9);
  solid(
    `M${crab - 7} 0l2 3h10l2-3v4l-3 4h-8l-3-4zM${crab - 11} ${claw}l4-3 1 7-2-2-2 2zM${crab + 11} ${claw}l-4-3-1 7 2-2 2 2z`,
    RED,
  );
  const stride = hero.isWalking ? Math.sin(time * 16) * 3 : 0;
  const [x, y, strength] = [hero.x, hero.y, time < hero.safeUntil ? 0.45 : 1];
  const coat = keeper === 'Ada' ? GOLD : '#5fd6c3';
  solid(
    `M${x - 3 + stride} ${y}h2.5v6h-2.5zM${x + 0.5 - stride} ${y}h2.5v6h-2.5z`,
    isWire ? coat : '#2a2545',
  );
  solid(`M${x - 6} ${y + 4}h12l-3 11h-6z`, coat, strength);
  solid(disc(x + hero.facing, y + 18, 4), '#f2c29b', strength);
  solid(`M${x - 6 + hero.facing} ${y + 19.5}h12l-4 5h-4z`, coat, strength);
  wash(disc(x + hero.facing * 3, y + 17.6, 0.8), isWire ? WHITE : '#2a2545', 1);

  for (let drop = 1; drop < (weather === 'Clear' ? 0 : 90); drop++) {
    const [pace, shape] = weather === 'Rain' ? [1, 'h.6l2 8h-.6z'] : [0.12, 'h1.6v1.6h-1.6z'];
    const fallen = (scatter(drop + 0.7) + drift * pace) % 1;
    wash(
      `M${left + scatter(drop) * span * 1.2 - fallen * 50} ${top * (1 - fallen * 1.4)}${shape}`,
      WHITE,
      0.6,
    );
  }
}
