// The island's rules. It knows nothing of the page. Heights are above the ground.

export const WIDTH = 400;
export const [CHEST, DOOR] = [36, 352];
export const bell = { x: 366, y: 50 };
export const ledges = [
  { x: 128, y: 30 },
  { x: 186, y: 58 },
  { x: 250, y: 34 },
];

const [SPEED, LEAP, GRAVITY] = [110, 215, 560];

export class World {
  readonly hero = { x: 96, y: 0, rise: 0, facing: 1, isWalking: false, isStanding: true, safeUntil: 0 };
  fireflies = [[74, 46], [128, 76], [186, 108], [250, 82], [300, 48]].map(([x, y]) => ({ x: x!, y: y! })); // prettier-ignore
  time = 0;
  isDoorOpen = false;
  isLit = false;
  /** Where a click or a tap has sent the hero. */
  goal?: number;

  readonly #tell: (news: 'jump' | 'pinch' | 'firefly' | 'bell') => void;

  constructor(tell: (news: 'jump' | 'pinch' | 'firefly' | 'bell') => void) {
    this.#tell = tell;
  }

  get crab(): number {
    return 215 + 70 * Math.sin(this.time * 0.7);
  }

  get near(): 'chest' | 'door' | undefined {
    const { x } = this.hero;
    return x < CHEST + 22 ? 'chest' : x > DOOR - 22 ? 'door' : undefined;
  }

  jump(): void {
    if (!this.hero.isStanding) return;
    Object.assign(this.hero, { rise: LEAP, isStanding: false });
    this.#tell('jump');
  }

  /** In short steps, so that a slow machine plays the same game. */
  advance(seconds: number, walk: number): void {
    for (let left = seconds; left > 0; left -= 0.02) this.#step(Math.min(left, 0.02), walk);
  }

  #step(seconds: number, walk: number): void {
    const { hero } = this;
    this.time += seconds;
    if (walk || Math.abs((this.goal ?? hero.x) - hero.x) < 2) this.goal = undefined;
    const way = this.goal === undefined ? walk : Math.sign(this.goal - hero.x);
    hero.x = Math.min(Math.max(hero.x + way * SPEED * seconds, CHEST + 14), bell.x);
    hero.facing = Math.sign(way) || hero.facing;
    hero.isWalking = way !== 0;

    const below = ledges.filter(({ x, y }) => Math.abs(x - hero.x) < 22 && y <= hero.y);
    const floor = Math.max(0, ...below.map(({ y }) => y));
    hero.rise -= GRAVITY * seconds;
    hero.y = Math.max(hero.y + hero.rise * seconds, floor);
    hero.isStanding = hero.y === floor;
    if (hero.isStanding) hero.rise = 0;

    const touches = ({ x, y }: { x: number; y: number }, reach: number): boolean =>
      Math.hypot(x - hero.x, y - hero.y - 10) < reach;
    if (touches({ x: this.crab, y: 4 }, 12) && this.time > hero.safeUntil) {
      hero.safeUntil = this.time + 1.5;
      this.#tell('pinch');
    }
    if (touches(bell, 22) && hero.rise > 0) {
      hero.rise = 0;
      this.isDoorOpen = true;
      this.#tell('bell');
    }
    for (const caught of this.fireflies.filter((one) => touches(one, 14))) {
      this.fireflies = this.fireflies.filter((one) => one !== caught);
      this.#tell('firefly');
    }
  }
}
