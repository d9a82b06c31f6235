package dev.prtriage;

import dev.prtriage.forge.Forge;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds what the application has on its class path or module path. */
final class Installed {
  private static final List<String> OWN_ADAPTERS =
      List.of(
          "dev.prtriage.github.GitHub", "dev.prtriage.gitlab.GitLab", "dev.prtriage.gitea.Gitea");

  private Installed() {}

  static List<ReviewerParser> parsers() {
    return services(ReviewerParser.class);
  }

  /** A jar shaded with default settings keeps the service file of only one of our adapters. */
  static List<Forge> adapters() {
    List<Forge> found = services(Forge.class);
    for (String name : OWN_ADAPTERS) {
      if (found.stream().noneMatch(forge -> forge.getClass().getName().equals(name))) {
        adapter(name).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Forge> adapter(String className) {
    try {
      return Optional.of(
          Class.forName(className).asSubclass(Forge.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException notInstalled) {
      return Optional.empty();
    }
  }

  private static <T> List<T> services(Class<T> service) {
    List<T> found = new ArrayList<>();
    ServiceLoader.load(service).forEach(found::add);
    // A container's thread may have a context loader that does not see the library's own jars.
    if (found.isEmpty()) {
      ServiceLoader.load(service, service.getClassLoader()).forEach(found::add);
    }
    return found;
  }
}
