import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Playlist } from './Playlist';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Playlist />
  </StrictMode>,
);
