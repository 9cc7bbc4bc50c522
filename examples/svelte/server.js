import { render as renderApp } from 'svelte/server';
import App from './App.svelte';

export const render = (page) => page.replace('<div id="app">', (tag) => tag + renderApp(App).body);
