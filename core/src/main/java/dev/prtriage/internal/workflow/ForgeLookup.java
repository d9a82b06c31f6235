package dev.prtriage.internal.workflow;

import dev.prtriage.forge.Forge;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Tells which forge an address is on: the one whose adapter reads it or is set up for its site, or
 * else the one that its form or its host's name suggests.
 */
public record ForgeLookup(Host host) {
  private static final Pattern URL = Pattern.compile("(?i)https?://");
  private static final String UNHEARD_OF_SITE = "https://unknown.invalid";

  /** Reads a pull request's reference, or throws as {@link PrRef#parse} does. */
  public PrRef pullRequest(String text) {
    return host.adapters().stream()
        .flatMap(forge -> forge.parse(text.strip(), host.environment()).stream())
        .findFirst()
        .orElseGet(() -> read(text, PrRef::parse, PrRef::repo));
  }

  /** Reads a repository's reference, or throws as {@link RepoRef#parse} does. */
  public RepoRef repository(String text) {
    return read(text, RepoRef::parse, repo -> repo);
  }

  /** Reads a URL as "forge:URL", if just one kind of forge is set up for its site. */
  private <T> T read(String text, Function<String, T> parser, Function<T, RepoRef> repoOf) {
    Set<T> served = new HashSet<>();
    if (URL.matcher(text).lookingAt()) {
      for (Forge forge : host.adapters()) {
        try {
          T reference = parser.apply(forge.name() + ":" + text);
          if (isSetUpFor(forge, repoOf.apply(reference))) {
            served.add(reference);
          }
        } catch (IllegalArgumentException notItsForm) {
          // If it is no forge's, the last line throws.
        }
      }
    }
    return served.size() == 1 ? served.iterator().next() : parser.apply(text);
  }

  /** An adapter that serves any site, as the default does, is set up for none in particular. */
  private boolean isSetUpFor(Forge forge, RepoRef repo) {
    RepoRef elsewhere = RepoRef.of(repo.forge(), UNHEARD_OF_SITE, repo.path());
    return forge.serves(repo, host.environment()) && !forge.serves(elsewhere, host.environment());
  }
}
