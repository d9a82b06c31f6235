package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.workflow.reply.Writes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Creates a thing once, and returns it also where the forge's answer was lost. */
final class Creations {
  private Creations() {}

  static <T> T once(
      Writes writes, Function<ForgeSession, T> create, Function<ForgeSession, Optional<T>> find) {
    List<T> created = new ArrayList<>();
    writes.once(
        session -> created.add(create.apply(session)),
        session -> find.apply(session).map(created::add).orElse(false));
    return created.get(0);
  }
}
