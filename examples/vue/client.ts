import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const root = document.getElementById('app')!;
(root.firstChild ? createSSRApp : createApp)(App).mount(root);
