import { Component, NgModule } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { RouterModule } from '@angular/router';
import { shopRoutes } from '../host';
import { note, provideJournal } from '../journal';
import { provideLibrary } from '../library';
import { BarePage, Page } from '../pages/page';

@Component({
  selector: 'app-root',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- A module can bootstrap no other.
  standalone: false,
  template: `<router-outlet />`,
})
export class ModuleRoot {
  constructor() {
    note('root component of a module');
  }
}

@NgModule({ declarations: [ModuleRoot], imports: [BrowserModule, RouterModule] })
export class ShellModule {}

@NgModule({
  imports: [ShellModule, RouterModule.forRoot(shopRoutes(BarePage))],
  providers: [provideJournal()],
  bootstrap: [ModuleRoot],
})
export class BareModule {}

@NgModule({
  imports: [ShellModule, RouterModule.forRoot(shopRoutes(Page))],
  providers: [provideLibrary(), provideJournal()],
  bootstrap: [ModuleRoot],
})
export class SeoModule {}
