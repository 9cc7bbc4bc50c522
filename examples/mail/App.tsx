import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { HashRouter, Route, Routes } from 'react-router';
import { Inbox } from './Inbox';
import { Thread } from './Thread';

export function App() {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <HashRouter>
        <Routes>
          <Route index element={<Inbox />} />
          <Route path="thread/:id" element={<Thread />} />
        </Routes>
      </HashRouter>
    </QueryClientProvider>
  );
}
