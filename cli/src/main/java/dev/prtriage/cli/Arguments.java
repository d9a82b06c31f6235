package dev.prtriage.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads one command's arguments with picocli, and runs it. */
final class Arguments {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,6})([smh]?)");

  private static final Pattern DASHED_TEXT = Pattern.compile("-[^=]*\\s");
  private static final String DASH_HINT =
      "Put -- before text that begins with a dash, or join it to its option, as in --body=TEXT. ";

  private Arguments() {}

  static int run(Subcommand subcommand, List<String> args, Invocation invocation) {
    if (subcommand == Subcommand.LIST && hasNoOptions(args, invocation)) {
      // Picocli's set-up is a fifth of a cold start, and the commonest call has nothing to parse.
      ListCommand list = new ListCommand();
      list.reference = args.isEmpty() ? null : args.get(0);
      return list.run(invocation);
    }
    CommandLine parser = parse(subcommand, args);
    Terminal terminal = invocation.terminal();
    if (parser.isUsageHelpRequested()) {
      parser.setUsageHelpWidth(Math.max(60, Math.min(100, terminal.width())));
      terminal.print(
          parser.getUsageMessage(
              terminal.style().color() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
      return ExitCode.OK;
    }
    String settings =
        parser
            .getParseResult()
            .matchedOptionValue("--config", invocation.variable("PR_TRIAGE_CONFIG"));
    if (!settings.isEmpty() && parser.getCommandSpec().findOption("--config") != null) {
      List<String> all =
          new ArrayList<>(
              SettingsFile.read(invocation, settings)
                  .arguments(subcommand, parser.getParseResult()));
      all.addAll(args);
      parser = parse(subcommand, all);
    }
    return parser.<BaseCommand>getCommand().run(invocation);
  }

  private static boolean hasNoOptions(List<String> args, Invocation invocation) {
    return invocation.variable("PR_TRIAGE_CONFIG").isEmpty()
        && (args.isEmpty() || (args.size() == 1 && !args.get(0).startsWith("-")));
  }

  static CommandLine parser(Subcommand subcommand) {
    CommandLine parser =
        new CommandLine(subcommand.create())
            .setCommandName("pr-triage " + subcommand)
            // A reply may well begin with a mention.
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpLongOptionsMaxWidth(24)
            .registerConverter(Duration.class, Arguments::duration);
    parser.getCommandSpec().usageMessage().header(subcommand.summary() + ".", "");
    return parser;
  }

  static CommandLine parse(Subcommand subcommand, List<String> args) {
    args.forEach(Arguments::requireDecoded);
    CommandLine parser = parser(subcommand);
    requireNoBareText(args, parser.getCommandSpec());
    try {
      parser.parseArgs(args.toArray(String[]::new));
      return parser;
    } catch (ParameterException e) {
      throw new IllegalArgumentException(
          explain(e) + dashHint(e, args) + "See pr-triage " + subcommand + " --help.", e);
    }
  }

  /** Picocli would read "-h is the height" as the option -h, and post nothing. */
  private static void requireNoBareText(List<String> args, CommandSpec command) {
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      String argument = args.get(i);
      if (takesValue(command, argument)) {
        i++;
      } else if (DASHED_TEXT.matcher(argument).lookingAt()
          && !(takesValue(command, argument.substring(0, 2)) && argument.charAt(2) != ' ')) {
        throw new IllegalArgumentException(DASH_HINT.strip());
      }
    }
  }

  private static boolean takesValue(CommandSpec command, String name) {
    OptionSpec option = command.optionsMap().get(name);
    return option != null && option.arity().min() > 0;
  }

  /** Any dash that was not understood may have been meant as text. */
  private static String dashHint(ParameterException mistake, List<String> args) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    boolean takesText =
        command.args().stream()
            .anyMatch(
                one ->
                    Set.of("TEXT", "NOTE").contains(one.paramLabel())
                        && !one.equals(command.findOption("--signature")));
    boolean dashed =
        mistake instanceof UnmatchedArgumentException unmatched
            ? unmatched.isUnknownOption()
            : mistake instanceof MissingParameterException
                && args.stream().anyMatch(one -> one.startsWith("-"));
    return takesText && dashed ? DASH_HINT : "";
  }

  private static String explain(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return explainUnmatched(
          unmatched.getUnmatched().get(0), mistake.getCommandLine().getCommandSpec());
    }
    ArgSpec argument = mistake.getArgSpec();
    if (argument instanceof OptionSpec option
        && option.type().isEnum()
        && mistake.getValue() != null) {
      String valid = String.join(", ", option.completionCandidates());
      return option.longestName()
          + " takes one of "
          + valid
          + ", not \""
          + mistake.getValue()
          + "\". ";
    }
    return String.valueOf(mistake.getMessage()).replaceFirst("\\.?$", ". ");
  }

  private static String explainUnmatched(String argument, CommandSpec command) {
    if (!argument.startsWith("-")) {
      return "\"" + argument + "\" is one argument too many. Put quotes around text with spaces. ";
    }
    // What follows the equals sign may be a secret.
    String name = argument.split("=", 2)[0];
    if (name.contains("token")) {
      return "A token is never an argument, where other users could see it. Set GH_TOKEN, GITLAB_TOKEN or GITEA_TOKEN. ";
    }

    return "There is no option "
        + name
        + ". "
        + Spelling.suggest(name, command.optionsMap().keySet());
  }

  private static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException("\"" + text + "\" is no time. Write 90s, 15m or 2h.");
    }
    long amount = Long.parseLong(parts.group(1));
    return switch (parts.group(2)) {
      case "h" -> Duration.ofHours(amount);
      case "m" -> Duration.ofMinutes(amount);
      default -> Duration.ofSeconds(amount);
    };
  }

  /** Java decodes arguments by the locale, and a reply must not be posted with holes in it. */
  private static void requireDecoded(String argument) {
    if (argument.indexOf(0xFFFD) >= 0) {
      throw new IllegalArgumentException(
          "An argument has characters that this locale cannot read. Set LC_ALL=C.UTF-8, or give - for the text and send it on standard input.");
    }
  }
}
