package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.text.Words;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a heading says of the text under it. */
enum Heading {
  PROBLEMS,
  PRAISE,
  /** A description of the change, or a closing repeat of the points. */
  SUMMARY,
  /** A bot's prompt or transcript, which says its points again. */
  MACHINERY,
  NEUTRAL;

  static Heading of(Sentence title) {
    if (title.has(Cue.SUMMARY_HEADING)) {
      return SUMMARY;
    }
    if (namesProblems(title)) {
      return PROBLEMS;
    }
    return title.has(Cue.PRAISE_HEADING) ? PRAISE : NEUTRAL;
  }

  /** "Not yet addressed" does too. */
  static boolean namesProblems(Sentence title) {
    return title.has(Cue.PROBLEMS_HEADING) || title.hasCancelled(Cue.PRAISE_HEADING);
  }
}
