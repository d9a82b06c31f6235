package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Completes a path that a comment gives only as the digest in a link into the diff. */
final class KnownPaths {
  private static final Pattern DIGEST = Pattern.compile("diff-\\p{XDigit}{64}");

  private final Set<String> paths = new HashSet<>();
  private final Supplier<Map<String, String>> byDigest = Lazy.of(this::digests);

  KnownPaths(Snapshot snapshot) {
    snapshot.threads().stream()
        .map(thread -> thread.root().anchor())
        .filter(Objects::nonNull)
        .forEach(anchor -> paths.add(anchor.path()));
    Diff diff = snapshot.code().diff();
    if (diff != null) {
      diff.files().forEach(file -> paths.add(file.path()));
    }
  }

  /** Returns null for a digest that fits no file, and for text that is no path. */
  @Nullable String resolve(String written) {
    String path = written.startsWith("./") ? written.substring(2) : written;
    if (!DIGEST.matcher(path).matches()) {
      return path.isBlank() ? null : path;
    }
    return byDigest.get().get(path);
  }

  private Map<String, String> digests() {
    Map<String, String> digests = new HashMap<>();
    paths.forEach(known -> digests.put("diff-" + Hashes.hex(64, known), known));
    return digests;
  }
}
