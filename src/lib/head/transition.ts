type Change = () => void;

/** What waits for a navigation to end. */
export class Transition {
  /** Changes with no owner, which are taken to be meant for the page that it leads to. */
  readonly #forNextPage: Change[] = [];
  readonly #inAnyCase: Change[] = [];
  /** How many of them came before the old page could be destroyed. */
  #early = 0;

  addForNextPage(change: Change): void {
    this.#forNextPage.push(change);
  }

  addInAnyCase(change: Change): void {
    this.#inAnyCase.push(change);
  }

  advance(): void {
    this.#early = this.#forNextPage.length;
  }

  /** What a page does as it is destroyed is its own, and ends with it. */
  giveLatestToOldPage(): void {
    for (const change of this.#forNextPage.splice(this.#early)) change();
  }

  end(hasLanded: boolean): void {
    for (const change of this.#inAnyCase) change();
    if (hasLanded) for (const change of this.#forNextPage) change();
  }
}
