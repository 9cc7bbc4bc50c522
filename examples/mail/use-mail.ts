import { keepPreviousData, useInfiniteQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { checkForMail, listMail, setArchived } from './server';

export function useMail(search: string) {
  const client = useQueryClient();
  const query = useInfiniteQuery({
    queryKey: ['inbox', search],
    queryFn: ({ pageParam }) => listMail(search, pageParam),
    initialPageParam: Number.MAX_SAFE_INTEGER,
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
    staleTime: 60_000,
  });
  const fetchAgain = () =>
    client.invalidateQueries({ queryKey: ['inbox'] }, { throwOnError: true });
  return {
    // The list compares its items only when it gets another array.
    mails: useMemo(() => query.data?.pages.flatMap((page) => page.mails), [query.data]),
    hasMore: query.hasNextPage && !query.isPlaceholderData,
    loadMore: () => query.fetchNextPage({ throwOnError: true, cancelRefetch: false }),
    refresh: () => checkForMail().then(fetchAgain),
    archive: (ids: number[]) => setArchived(ids, true).then(fetchAgain),
    restore: (ids: number[]) => setArchived(ids, false).then(fetchAgain),
  };
}
