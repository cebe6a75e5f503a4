import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { App, providersOf } from './app';
import { CLIENT_PATH, releaseNamed } from './release';

const providers = [
  providersOf(releaseNamed(process.env['RELEASE'])),
  provideServerRendering(
    withRoutes([
      { path: CLIENT_PATH, renderMode: RenderMode.Client },
      { path: '**', renderMode: RenderMode.Server },
    ]),
  ),
];

export default function bootstrap(context: BootstrapContext) {
  return bootstrapApplication(App, { providers }, context);
}
