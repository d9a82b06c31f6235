package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.util.Resources;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some bots, by their names and logins. The built-in ones are read on first use. Immutable. */
final class Catalogue {
  private static final Set<Key> SHARED = EnumSet.of(Key.FOOTER, Key.FOLD, Key.COMMAND);

  /** What holds for every bot. */
  static final Reviewer ANY = load("any");

  static final Catalogue BUILT_IN =
      new Catalogue(
          Resources.text(Catalogue.class, "index.txt").lines().map(Catalogue::load).toList());

  /** In the order in which their markers are tried. */
  final List<Reviewer> bots;

  private final Map<String, Reviewer> byName = new HashMap<>();
  private final Map<String, Reviewer> byLogin = new HashMap<>();
  private final Settings boilerplate = new Settings();

  private Catalogue(List<Reviewer> bots) {
    this.bots = bots;
    boilerplate.addAll(ANY.settings(), SHARED);
    for (Reviewer bot : bots) {
      byName.put(bot.name(), bot);
      bot.logins().forEach(login -> byLogin.putIfAbsent(login, bot));
      bot.settings()
          .all(Key.HANDLE)
          .forEach(handle -> byName.putIfAbsent(Logins.bare(handle), bot));
      boilerplate.addAll(bot.settings(), SHARED);
    }
  }

  /** Returns the built-in bots after a user's. A profile with a known name adds to that bot's. */
  static Catalogue with(List<Profile> users) {
    Map<String, Profile> all = new LinkedHashMap<>();
    users.forEach(profile -> all.merge(profile.name(), profile, Profile::over));
    BUILT_IN.bots.forEach(bot -> all.merge(bot.name(), bot.profile(), Profile::over));
    return new Catalogue(all.values().stream().map(Reviewer::new).toList());
  }

  /** Takes a name, a login or a handle, in any letter case. */
  @Nullable Reviewer named(String nameOrLogin) {
    String key = Logins.bare(nameOrLogin);
    return byName.getOrDefault(key, byLogin.get(key));
  }

  @Nullable Reviewer withLogin(String bareLogin) {
    return byLogin.get(bareLogin);
  }

  /** Returns the footers, folds and commands of all. One bot often relays another's text. */
  Settings boilerplate() {
    return boilerplate;
  }

  private static Reviewer load(String name) {
    String file = name.strip().concat(".profile");
    return new Reviewer(Profile.parse(file, Resources.text(Catalogue.class, file)));
  }
}
