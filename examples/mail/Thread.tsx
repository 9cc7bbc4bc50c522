import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from 'react-router';
import { readMail } from './server';

export function Thread() {
  const navigate = useNavigate();
  const id = Number(useParams().id);
  const { data: mail, isPending } = useQuery({
    queryKey: ['mail', id],
    queryFn: () => readMail(id),
  });
  return (
    <article>
      <button onClick={() => navigate(-1)}>Back</button>
      <h1>{isPending ? 'Loading…' : (mail?.subject ?? 'There is no such mail.')}</h1>
      {mail && <p>From {mail.from}</p>}
    </article>
  );
}
