import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { App } from './app';

const hydration = document.getElementById('app')!.firstChild ? [provideClientHydration()] : [];
void bootstrapApplication(App, { providers: [provideZonelessChangeDetection(), hydration] });
