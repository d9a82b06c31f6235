package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.util.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some bots, by their names and logins. The built-in ones are read on first use. Immutable. */
final class Catalogue {
  /** What holds for every bot. */
  static final Reviewer ANY = new Reviewer(load("any"));

  static final Catalogue BUILT_IN = new Catalogue(builtIn());

  /** In the order in which their markers are tried. */
  final List<Reviewer> bots;

  private final Map<String, Reviewer> byName = new HashMap<>();
  private final Map<String, Reviewer> byLogin = new HashMap<>();
  private final Settings boilerplate = new Settings();

  private Catalogue(List<Reviewer> bots) {
    this.bots = bots;
    addBoilerplate(ANY);
    for (Reviewer bot : bots) {
      byName.put(bot.name(), bot);
      for (String login : bot.logins()) {
        byLogin.putIfAbsent(login, bot);
      }
      for (String handle : bot.settings().all(Key.HANDLE)) {
        byName.putIfAbsent(Logins.bare(handle), bot);
      }
      addBoilerplate(bot);
    }
  }

  private void addBoilerplate(Reviewer bot) {
    for (Settings.Line line : bot.settings().lines) {
      if (line.key() == Key.FOOTER || line.key() == Key.FOLD || line.key() == Key.COMMAND) {
        boilerplate.add(line.key(), line.value());
      }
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

  private static List<Reviewer> builtIn() {
    List<Reviewer> all = new ArrayList<>();
    for (String name : read("index.txt").strip().split("\n", -1)) {
      all.add(new Reviewer(load(name.strip())));
    }
    return all;
  }

  private static Profile load(String name) {
    String file = name.concat(".profile");
    return Profile.parse(file, read(file));
  }

  private static String read(String file) {
    return Resources.text(Catalogue.class, file);
  }
}
