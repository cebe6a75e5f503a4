import { inject, Injectable } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { TitleStrategy, type RouterStateSnapshot } from '@angular/router';

const WORDS: Record<string, string> = { 'nav.about': 'About us' };

/** Takes route titles for keys, and knows the text of one. */
@Injectable()
export class WordTitleStrategy extends TitleStrategy {
  private readonly title = inject(Title);

  override updateTitle(state: RouterStateSnapshot): void {
    const word = WORDS[this.buildTitle(state) ?? ''];
    if (word && word !== this.title.getTitle()) this.title.setTitle(word);
  }
}
