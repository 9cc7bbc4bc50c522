import { closestCenter, DndContext, DragOverlay, type DragEndEvent } from '@dnd-kit/core';
import { arrayMove, SortableContext, useSortable, type SortingStrategy } from '@dnd-kit/sortable';
import { useState } from 'react';
import { StickyList } from 'scrollwork/react';

const style = {
  padding: '10px 16px',
  background: 'Canvas',
  cursor: 'grab',
  userSelect: 'none',
} as const;

function Track({ name }: { name: string }) {
  const { setNodeRef, attributes, listeners, transform, transition, isDragging } = useSortable({
    id: name,
  });
  const moved = { transform: `translateY(${transform?.y ?? 0}px)`, transition };
  return (
    <div
      ref={setNodeRef}
      {...attributes}
      {...listeners}
      style={{ ...style, ...moved, opacity: isDragging ? 0 : 1 }}
    >
      {name}
    </div>
  );
}

const renderTrack = (name: string) => <Track name={name} />;

/** dnd-kit's own strategy needs the dragged row's rectangle, which is gone once that has scrolled far away. */
const shiftRows =
  (height: number): SortingStrategy =>
  ({ index, activeIndex, overIndex }) => {
    const isBetween = (index - activeIndex) * (index - overIndex) <= 0 && index !== activeIndex;
    const y = isBetween ? Math.sign(activeIndex - overIndex) * height : 0;
    return { x: 0, y, scaleX: 1, scaleY: 1 };
  };

export function Playlist() {
  const [tracks, setTracks] = useState(() =>
    Array.from({ length: 1000 }, (_, at) => `Track ${at}`),
  );
  const [dragged, setDragged] = useState<{ name: string; strategy: SortingStrategy }>();

  function onDragEnd({ active, over }: DragEndEvent) {
    const [from, to] = [active, over ?? active].map(({ id }) => tracks.indexOf(String(id)));
    setTracks(arrayMove(tracks, from, to));
    setDragged(undefined);
  }

  return (
    <DndContext
      collisionDetection={closestCenter}
      onDragStart={({ active, activatorEvent }) =>
        setDragged({
          name: String(active.id),
          strategy: shiftRows(
            (activatorEvent.target as Element).closest('[data-index]')!.clientHeight,
          ),
        })
      }
      onDragEnd={onDragEnd}
      onDragCancel={() => setDragged(undefined)}
    >
      <SortableContext items={tracks} strategy={dragged?.strategy}>
        <StickyList
          aria-label="Tracks"
          items={tracks}
          renderItem={renderTrack}
          style={{ height: '100dvh' }}
        />
      </SortableContext>
      <DragOverlay dropAnimation={null}>
        {dragged && <div style={{ ...style, boxShadow: '0 2px 8px #0006' }}>{dragged.name}</div>}
      </DragOverlay>
    </DndContext>
  );
}
