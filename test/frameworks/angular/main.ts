// Links Angular's own packages at run time, which the Angular CLI does as it builds.
import '@angular/compiler';
import 'bare-elements';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app';

await bootstrapApplication(App);
