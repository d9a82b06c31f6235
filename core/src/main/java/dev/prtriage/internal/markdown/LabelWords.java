package dev.prtriage.internal.markdown;

import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words that reviewers label findings with, in lower case. */
final class LabelWords {
  static final Map<String, Severity> SEVERITIES =
      index(
          Map.of(
              Severity.CRITICAL, "critical,p0,blocker,blockers,치명적,致命的",
              Severity.MAJOR, "major,high,p1,important,must,must fix,blocking,높음,중요,高,重要",
              Severity.MEDIUM, "medium,moderate,p2,warning,warnings,should fix,중간,中",
              Severity.MINOR, "minor,low,p3,non blocking,낮음,사소한,低",
              Severity.NITPICK,
                  "nitpick,nitpicks,nit,nits,trivial,optional,info,quibble,polish,p4,p5,nice to have"));

  /** Kinds of remark, which stand for a severity where none is given. */
  static final Map<String, Severity> KINDS =
      index(
          Map.of(
              Severity.MEDIUM, "issue",
              Severity.MINOR, "suggestion,suggestions,todo,chore,question",
              Severity.NITPICK, "typo,style,thought,fyi"));

  /** Kinds that say too little to count as the reviewer's own severity. */
  static final Map<String, Severity> VAGUE_KINDS =
      index(
          Map.of(
              Severity.MAJOR, "potential issue",
              Severity.MINOR, "refactor suggestion,verification agent,codebase verification"));

  static final Map<String, Category> CATEGORIES =
      index(
          Map.of(
              Category.SECURITY,
                  "security,security privacy,security vulnerability,security issue,vulnerability",
              Category.BUG,
                  "bug,logic,syntax,logic error,syntax error,crash,correctness,functional correctness,reliability,edge case,data integrity integration,stability availability,possible bug,possible issue",
              Category.PERFORMANCE, "performance,perf,performance scalability,performance issue",
              Category.TESTS, "test,tests,testing",
              Category.ACCESSIBILITY, "accessibility,a11y",
              Category.STYLE,
                  "style,quality,code quality,maintainability,maintainability code quality,antipattern,complexity,naming,readability",
              Category.CONFIG, "config,configuration",
              Category.DOCS, "doc,docs,documentation,typo",
              Category.QUESTION, "question"));

  /** Words that only say that a label follows. */
  static final Set<String> FILLERS =
      Set.of(
          "severity",
          "priority",
          "risk",
          "level",
          "badge",
          "category",
          "architect",
          "review",
          "중요도",
          "우선순위",
          "심각도",
          "重要度",
          "優先度",
          "优先级");

  private LabelWords() {}

  private static <T> Map<String, T> index(Map<T, String> words) {
    Map<String, T> index = new HashMap<>();
    words.forEach(
        (meaning, list) ->
            Stream.of(list.split(",", -1)).forEach(word -> index.put(word, meaning)));
    return Map.copyOf(index);
  }
}
