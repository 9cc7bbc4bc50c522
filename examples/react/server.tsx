import { renderToString } from 'react-dom/server';
import { App } from './App';

export const render = (page: string) =>
  page.replace('<div id="app">', (tag) => tag + renderToString(<App />));
