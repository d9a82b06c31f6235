package dev.prtriage.internal.steps.state;

import dev.prtriage.model.State;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where an exchange stands, and the table of how each move changes that. */
enum Phase {
  UNANSWERED(State.NEW),
  /** Unanswered, and a second person has sided with the reviewer. */
  SECONDED(State.NEW),
  /** Work was promised, so the next move is still the author's. */
  PROMISED(State.NEW),
  /** Nothing was done, and the point was pressed again. */
  PRESSED(State.NEW),

  STALLED(State.PENDING),
  EXPLAINED(State.PENDING),
  WORKED(State.PENDING),

  /** The reviewer went on after the answer, with no plain objection. */
  CONTINUED(State.REJECTED),
  /** The reviewer objected to the answer. */
  DISPUTED(State.REJECTED),
  /** Someone else spoke after the answer. "Good point" may now be meant for them. */
  JOINED(State.REJECTED),
  /** Someone else objected to the answer, and the reviewer cannot accept it for them. */
  OPPOSED(State.REJECTED),

  ACCEPTED(State.RESOLVED);

  private static final Map<Move, Map<Phase, Phase>> TABLE = new EnumMap<>(Move.class);

  // A phase that a move does not list stays as it is.
  static {
    Set<Phase> open = allBut(ACCEPTED);
    Set<Phase> answered = EnumSet.of(STALLED, EXPLAINED, WORKED, ACCEPTED);
    on(Move.PROMISE, EnumSet.of(UNANSWERED, SECONDED), PROMISED);
    on(Move.PROMISE, answered, PROMISED);
    on(Move.STALL, open, STALLED);
    on(Move.EXPLAIN, allBut(ACCEPTED, WORKED), EXPLAINED);
    on(Move.REPORT_WORK, open, WORKED);

    on(Move.THANK, EnumSet.of(WORKED), ACCEPTED);
    on(Move.AGREE, EnumSet.of(EXPLAINED, WORKED, CONTINUED, DISPUTED), ACCEPTED);
    on(Move.CONFIRM, allBut(SECONDED, OPPOSED), ACCEPTED);
    on(Move.WITHDRAW, open, ACCEPTED);

    on(Move.COMMENT, answered, CONTINUED);
    for (Move objection : List.of(Move.OBJECT, Move.INSIST)) {
      on(objection, EnumSet.of(PROMISED), PRESSED);
      on(objection, answered, DISPUTED);
      on(objection, EnumSet.of(CONTINUED), DISPUTED);
      on(objection, EnumSet.of(JOINED), OPPOSED);
    }
    on(Move.INSIST, EnumSet.of(UNANSWERED, SECONDED), PRESSED);
    on(Move.GIVE_IN, answered, CONTINUED);
    on(Move.GIVE_IN, EnumSet.of(DISPUTED), CONTINUED);

    on(Move.JOIN, answered, JOINED);
    on(Move.JOIN, EnumSet.of(CONTINUED), JOINED);
    on(Move.JOIN, EnumSet.of(DISPUTED), OPPOSED);
    on(Move.OPPOSE, EnumSet.of(UNANSWERED), SECONDED);
    on(Move.OPPOSE, EnumSet.of(PROMISED), PRESSED);
    on(Move.OPPOSE, EnumSet.range(STALLED, ACCEPTED), OPPOSED);
  }

  final State state;

  Phase(State state) {
    this.state = state;
  }

  Phase after(Move move) {
    return TABLE.getOrDefault(move, Map.of()).getOrDefault(this, this);
  }

  /** Whether the last word is an objection, which may have come after the thread was resolved. */
  boolean reopens() {
    return this == PRESSED || this == DISPUTED || this == OPPOSED;
  }

  private static void on(Move move, Set<Phase> from, Phase to) {
    from.forEach(
        phase -> TABLE.computeIfAbsent(move, key -> new EnumMap<>(Phase.class)).put(phase, to));
  }

  private static Set<Phase> allBut(Phase first, Phase... rest) {
    return EnumSet.complementOf(EnumSet.of(first, rest));
  }
}
