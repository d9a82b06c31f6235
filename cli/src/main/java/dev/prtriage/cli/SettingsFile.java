package dev.prtriage.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Options from a file that the user named. Each line is {@code name = value}, or {@code
 * command.name = value} for one command. No file is ever looked for, since a checkout is the pull
 * request's to change.
 */
final class SettingsFile {
  /** An approval, like the choice of what to answer, is given for one call and never for good. */
  private static final Set<String> FLAGS_ONLY =
      Set.of("yes", "allow-writes", "trust-commit", "where", "verbatim", "config", "help");

  private final Path file;
  private final List<Setting> settings = new ArrayList<>();

  private record Setting(int line, String command, String name, String value) {
    String option() {
      return "--" + name;
    }

    boolean contradicts(Setting other) {
      return command.equals(other.command)
          && name.equals(other.name)
          && (value + "/" + other.value).matches("(?i)true/false|false/true");
    }
  }

  private SettingsFile(Path file) {
    this.file = file;
  }

  static SettingsFile read(Invocation invocation, String name) {
    SettingsFile settings = new SettingsFile(invocation.path(name));
    List<String> lines = invocation.readText(name).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00A0', ' ').strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        settings.add(i + 1, line);
      }
    }
    return settings;
  }

  /** Returns the arguments for the options that the command has and was not given. */
  List<String> arguments(Subcommand command, ParseResult given) {
    List<String> arguments = new ArrayList<>();
    for (Setting setting : settings) {
      OptionSpec option = given.commandSpec().findOption(setting.option());
      if (option == null || !appliesTo(setting, command)) {
        requireKnown(setting);
      } else if (!given.hasMatchedOption(option) && !isOverridden(setting, command)) {
        arguments.addAll(toArguments(setting, option));
      }
    }
    return arguments;
  }

  private void add(int number, String line) {
    String[] sides = line.split("=", 2);
    if (sides.length < 2) {
      throw mistake(number, "Write name = value, as in trust-writers = true.");
    }
    String key = sides[0].strip();
    int dot = key.indexOf('.');
    String name = key.substring(dot + 1);
    if (FLAGS_ONLY.contains(name)) {
      throw mistake(number, "--" + name + " cannot be set in a file. Give it as a flag.");
    }
    Setting setting =
        new Setting(number, key.substring(0, Math.max(0, dot)), name, sides[1].strip());
    for (Setting earlier : settings) {
      if (earlier.contradicts(setting)) {
        throw mistake(
            number,
            key
                + " is set to both true and false, here and in line "
                + earlier.line()
                + ". Keep one.");
      }
    }
    settings.add(setting);
  }

  private List<String> toArguments(Setting setting, OptionSpec option) {
    if (!option.typeInfo().isBoolean()) {
      String value =
          option.paramLabel().equals("FILE")
              ? file.resolveSibling(setting.value()).toString()
              : setting.value();
      return List.of(setting.option() + "=" + value);
    }
    return switch (setting.value().toLowerCase(Locale.ROOT)) {
      case "true" -> List.of(setting.option());
      case "false" -> List.of();
      default -> throw mistake(setting.line(), setting.name() + " takes true or false.");
    };
  }

  private static boolean appliesTo(Setting setting, Subcommand command) {
    return setting.command().isEmpty() || setting.command().equals(command.toString());
  }

  private boolean isOverridden(Setting setting, Subcommand command) {
    return setting.command().isEmpty()
        && settings.stream()
            .anyMatch(
                other ->
                    other.name().equals(setting.name())
                        && other.command().equals(command.toString()));
  }

  /** A mistyped setting that was ignored could silently loosen a gate. */
  private void requireKnown(Setting setting) {
    Set<String> options = new TreeSet<>();
    for (Subcommand command : Subcommand.values()) {
      if (appliesTo(setting, command)) {
        options.addAll(Arguments.parser(command).getCommandSpec().optionsMap().keySet());
        if (options.contains(setting.option())) {
          return;
        }
      }
    }
    throw mistake(
        setting.line(),
        options.isEmpty()
            ? "\"" + setting.command() + "\" is not a command. See pr-triage --help."
            : ("There is no option " + setting.option() + ". ")
                + Spelling.suggest(setting.option(), options)
                + "A setting is an option's name without its dashes.");
  }

  private IllegalArgumentException mistake(int line, String message) {
    return new IllegalArgumentException(file + ", line " + line + ": " + message);
  }
}
