import type { ReactNode } from 'react';
import '../../shared/style.css';

export const metadata = { title: 'Scrollwork in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
