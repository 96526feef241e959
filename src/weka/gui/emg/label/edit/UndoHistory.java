package weka.gui.emg.label.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiPredicate;

/** A value with its undo and redo. All the changes of one drag are one step. */
final class UndoHistory<T> {
  private static final int MOST_STEPS = 500;

  private final Deque<T> past = new ArrayDeque<>();
  private final Deque<T> future = new ArrayDeque<>();

  /** Whether going from one value to another is worth a step. */
  private final BiPredicate<T, T> differ;

  private T now;
  private T beforeDrag;

  UndoHistory(T first, BiPredicate<T, T> differ) {
    now = first;
    this.differ = differ;
  }

  T now() {
    return now;
  }

  /** What a change starts from: during a drag, the value before it. */
  T base() {
    return beforeDrag == null ? now : beforeDrag;
  }

  void set(T next) {
    if (beforeDrag == null) {
      remember(now, next);
    }
    now = next;
  }

  void startDrag() {
    endDrag();
    beforeDrag = now;
  }

  void endDrag() {
    if (beforeDrag != null) {
      remember(beforeDrag, now);
      beforeDrag = null;
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  void undo() {
    step(past, future);
  }

  void redo() {
    step(future, past);
  }

  private void step(Deque<T> from, Deque<T> to) {
    endDrag();
    if (!from.isEmpty()) {
      to.push(now);
      now = from.pop();
    }
  }

  private void remember(T before, T after) {
    if (differ.test(before, after)) {
      past.push(before);
      future.clear();
      if (past.size() > MOST_STEPS) {
        past.removeLast();
      }
    }
  }
}
