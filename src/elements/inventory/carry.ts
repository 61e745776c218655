// Lift, carry and drop, the same for every device. It knows nothing of the DOM.

/** What a carry asks of the page, and tells it. Any of these may run the app's code, which may change anything. */
export interface Ground<Cell> {
  /** The cell itself, or the one that a render has put in its place. Undefined if it is gone or out of reach. */
  current(cell: Cell): Cell | undefined;
  canLift(cell: Cell): boolean;
  accepts(from: Cell, to: Cell): boolean;
  /** Called after each change. */
  show(load: Load<Cell> | undefined): void;
  /** Called once for each lift, when no state is left. There is no `to` if nothing is to move. */
  ended(from: Cell, to?: Cell): void;
}

export interface Load<Cell> {
  readonly from: Cell;
  /** The other cell that it is over. */
  readonly over?: Cell;
  readonly isRefused: boolean;
}

export class Carry<Cell> {
  readonly #ground: Ground<Cell>;
  #load?: Load<Cell>;

  constructor(ground: Ground<Cell>) {
    this.#ground = ground;
  }

  get load(): Load<Cell> | undefined {
    return this.#load;
  }

  lift(from: Cell): void {
    if (!this.#load && this.#ground.canLift(from)) this.#set({ from, isRefused: false });
  }

  /** Takes it over a cell, or over none. Returns false if the carry has ended or moved on meanwhile. */
  carryTo(cell: Cell | undefined): boolean {
    const ground = this.#ground;
    const load = this.#load;
    if (!load) return false;
    const from = ground.current(load.from);
    if (!from || !ground.canLift(from)) {
      this.cancel();
      return false;
    }
    const found = cell && ground.current(cell);
    const over = found === from ? undefined : found;
    const isRefused = over !== undefined && !ground.accepts(from, over);
    if (this.#load !== load) return false;
    this.#set({ from, over, isRefused });
    return true;
  }

  /** For after anything has changed in the page. */
  review(): void {
    this.carryTo(this.#load?.over);
  }

  /** Over a cell that refuses it, it stays lifted. */
  drop(): void {
    if (!this.carryTo(this.#load?.over) || !this.#load || this.#load.isRefused) return;
    const ground = this.#ground;
    const { from, over } = this.#load;
    // Being asked whether it accepts, the app may have changed either cell.
    const isIntact =
      over && ground.current(over) === over && ground.current(from) === from && ground.canLift(from);
    this.#end(isIntact ? over : undefined);
  }

  cancel(): void {
    this.#end();
  }

  #end(to?: Cell): void {
    const load = this.#load;
    if (!load) return;
    this.#set(undefined);
    this.#ground.ended(load.from, to);
  }

  #set(load: Load<Cell> | undefined): void {
    this.#load = load;
    this.#ground.show(load);
  }
}
