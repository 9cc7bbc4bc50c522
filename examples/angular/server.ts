import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { App } from './app';

const providers = [
  provideZonelessChangeDetection(),
  provideServerRendering(),
  provideClientHydration(),
];

export const render = (page: string) =>
  renderApplication((context) => bootstrapApplication(App, { providers }, context), {
    document: page,
  });
