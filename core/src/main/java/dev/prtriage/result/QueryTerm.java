package dev.prtriage.result;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Glob;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Snapshot;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One term of a query, such as {@code -severity:minor,nitpick}.
 *
 * @param miss what to say of a finding that fails it
 * @param test takes the result, and then a finding that is followed by its duplicates
 */
record QueryTerm(
    String text, String key, String miss, Function<TriageResult, Predicate<List<Finding>>> test) {
  private static final String KEYS = "severity, reviewer, path, category, action, state, is";

  /** A value ends at a comma, but not at one of {@code *.{js,ts}} or between quotes. */
  private static final Pattern VALUE =
      Pattern.compile("[:,]((?:\"[^\"]*+\"|\\{(?:[^{}]|\\{[^}]*+})*+}|[^,])*+)");

  static QueryTerm parse(String text) {
    boolean negated = text.startsWith("-");
    String key = text.substring(negated ? 1 : 0).split(":", 2)[0].toLowerCase(Locale.ROOT);
    List<String> values =
        VALUE.matcher(text).results().map(one -> one.group(1).replace("\"", "")).toList();
    if (values.isEmpty() || values.stream().anyMatch(String::isBlank)) {
      throw mistake(text, "lacks a value. Write KEY:VALUE, with one of these keys: " + KEYS + ".");
    }
    Function<TriageResult, Predicate<List<Finding>>> test;
    if (key.equals("reviewer")) {
      test = result -> anyOf(values, name -> by(known(name, result, text)));
    } else {
      Predicate<List<Finding>> any = anyOf(values, value -> test(key, value, text));
      test = result -> any;
    }
    return new QueryTerm(
        text, key, "does not match " + text, negated ? test.andThen(Predicate::negate) : test);
  }

  static QueryTerm atLeast(Severity floor) {
    QueryTerm term = parse("severity:>=" + floor);
    return new QueryTerm(term.text, term.key, "is below " + floor, term.test);
  }

  static QueryTerm byReviewers(Collection<String> names) {
    List<String> sorted = List.copyOf(new TreeSet<>(names));
    return new QueryTerm(
        "reviewer:" + String.join(",", sorted),
        "reviewer",
        "is by a reviewer that was not chosen",
        result -> anyOf(sorted, name -> by(Logins.typed(name, () -> viewerOf(result)))));
  }

  private static Predicate<List<Finding>> anyOf(
      List<String> values, Function<String, Predicate<List<Finding>>> test) {
    List<Predicate<List<Finding>>> tests = values.stream().map(test).toList();
    return group -> tests.stream().anyMatch(one -> one.test(group));
  }

  private static Predicate<List<Finding>> test(String key, String value, String term) {
    return switch (key) {
      case "severity" -> severity(value, term);
      case "category" -> has(Finding::category, constant(Category.class, value, term));
      case "action" -> has(Finding::action, constant(Action.class, value, term));
      case "state" -> has(Finding::state, constant(State.class, value, term));
      case "path" -> path(new Glob(value));
      case "is" -> is(value, term);
      default -> throw mistake(term, "has an unknown key. Use one of: " + KEYS + ".");
    };
  }

  private static Predicate<List<Finding>> severity(String value, String term) {
    String name = value.replaceFirst("^[<>]=?", "");
    String sign = value.substring(0, value.length() - name.length());
    Severity level = constant(Severity.class, name, term);
    return group -> {
      Severity own = group.get(0).severity();
      return own == level ? sign.length() != 1 : sign.startsWith(own.isAtLeast(level) ? ">" : "<");
    };
  }

  private static Predicate<List<Finding>> path(Glob pattern) {
    return group -> Stream.ofNullable(group.get(0).path()).anyMatch(pattern::matches);
  }

  private static Predicate<List<Finding>> is(String value, String term) {
    return switch (value.toLowerCase(Locale.ROOT).replace('_', '-')) {
      case "bot" -> group -> group.stream().noneMatch(Finding::byPerson);
      case "person" -> group -> group.stream().anyMatch(Finding::byPerson);
      case "likely-fixed" -> has(FindingIndex::isLikelyFixed, true);
      case "remark" -> has(Finding::isRemark, true);
      case "my-turn" -> group -> group.stream().anyMatch(QueryTerm::awaitsAuthor);
      default -> throw unknownValue(term, "bot, person, likely-fixed, remark, my-turn");
    };
  }

  private static boolean awaitsAuthor(Finding finding) {
    return finding.state() == State.REJECTED
        || (finding.state() == State.NEW && finding.answer() != Answer.DEFERRED);
  }

  private static <T> Predicate<List<Finding>> has(Function<Finding, T> property, T value) {
    return group -> property.apply(group.get(0)).equals(value);
  }

  /** A known bot goes by its name and by each of its logins. */
  private static Predicate<List<Finding>> by(String name) {
    String bare = Logins.bare(name);
    String bot = Reviewers.named(bare).map(known -> known.name()).orElse(bare);
    Predicate<Finding> wrote =
        one ->
            bot.equals(one.reviewer())
                || bare.equals(Logins.bare(one.reviewer()))
                || bare.equals(Logins.bare(one.author()));
    return group -> group.stream().anyMatch(wrote);
  }

  /** A mistyped name would choose nothing, or after a dash everything. */
  private static String known(String value, TriageResult result, String term) {
    String name = Logins.typed(value, () -> viewerOf(result));
    boolean present =
        Stream.concat(
                result.reviewers().stream().map(ReviewerStatus::reviewer),
                result.findings().stream().flatMap(one -> Stream.of(one.reviewer(), one.author())))
            .anyMatch(other -> Logins.bare(other).equals(Logins.bare(name)));
    if (present || Logins.isMe(value) || Reviewers.named(Logins.bare(name)).isPresent()) {
      return name;
    }
    throw mistake(
        term,
        "names %s, which is no known bot and has not reviewed this pull request. Correct the name."
            .formatted(PlainText.oneLine(value, 40)));
  }

  private static String viewerOf(TriageResult result) {
    Snapshot snapshot = result.snapshot();
    String viewer = snapshot == null ? null : snapshot.viewer();
    if (viewer == null) {
      throw new IllegalArgumentException(
          "It is not known whose token read this, so @me names nobody. Give the login.");
    }
    return viewer;
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String value, String term) {
    return WireNames.find(type, value).orElseThrow(() -> unknownValue(term, WireNames.list(type)));
  }

  private static IllegalArgumentException unknownValue(String term, String known) {
    return mistake(term, "has an unknown value. Use one of: " + known + ".");
  }

  private static IllegalArgumentException mistake(String term, String problem) {
    return new IllegalArgumentException(
        "The term \"" + PlainText.oneLine(term, 80) + "\" " + problem);
  }
}
