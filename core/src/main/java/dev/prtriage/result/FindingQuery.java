package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Severity;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses findings, for {@link TriageResult#select} and {@link TriageResult#where}. Immutable.
 *
 * <p>All terms must hold. A comma between values is "or", and a dash before a term is "not".
 *
 * <pre>{@code
 * severity:nitpick   severity:<=minor   severity:>=major   reviewer:coderabbit,copilot
 * path:docs/**   path:"my notes/*.md"   category:security   action:fix   state:pending
 * is:bot   is:person   is:likely-fixed   is:remark   is:my-turn   -reviewer:@me
 * }</pre>
 *
 * <p>A finding is chosen together with its duplicates. It is by each of their reviewers, and is a
 * bot's only if none of them is a person. Paths are patterns as in {@code .gitignore}.
 *
 * @since 0.3.0
 */
public final class FindingQuery {
  /** Chooses every finding. */
  public static final FindingQuery ALL = new FindingQuery(List.of());

  private static final Pattern TERM = Pattern.compile("(?:[^\\s\\h\"]++|\"[^\"]*+\")++");

  private final List<QueryTerm> terms;

  private FindingQuery(List<QueryTerm> terms) {
    this.terms = terms;
  }

  /**
   * Reads a query.
   *
   * @throws IllegalArgumentException if it is empty, or has an unknown key or value
   */
  public static FindingQuery parse(String text) {
    if (text.chars().filter(c -> c == '"').count() % 2 != 0) {
      throw new IllegalArgumentException(
          "The query " + PlainText.oneLine(text, 80) + " has a quote that is not closed.");
    }
    List<QueryTerm> terms =
        TERM.matcher(text).results().map(MatchResult::group).map(QueryTerm::parse).toList();
    if (terms.isEmpty()) {
      throw new IllegalArgumentException(
          "The query is empty. Give terms such as severity:nitpick or path:docs/**.");
    }
    return new FindingQuery(terms);
  }

  /** Chooses the findings of this severity or worse. */
  public static FindingQuery atLeast(Severity floor) {
    return floor == Severity.NITPICK ? ALL : new FindingQuery(List.of(QueryTerm.atLeast(floor)));
  }

  /**
   * Chooses the findings of these reviewers, by name or login; with no names, all findings. Unlike
   * the term {@code reviewer:}, it takes a name that is unknown.
   */
  public static FindingQuery byReviewers(Collection<String> names) {
    return names.isEmpty() ? ALL : new FindingQuery(List.of(QueryTerm.byReviewers(names)));
  }

  /** Returns the query that chooses what both choose. */
  public FindingQuery and(FindingQuery other) {
    return new FindingQuery(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  /** Returns the keys that its terms have, such as "severity". */
  public Set<String> keys() {
    return terms.stream().map(QueryTerm::key).collect(Collectors.toUnmodifiableSet());
  }

  List<QueryTerm> terms() {
    return terms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FindingQuery that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns its text, which is "" for {@link #ALL}. */
  @Override
  public String toString() {
    return terms.stream().map(QueryTerm::text).collect(Collectors.joining(" "));
  }
}
