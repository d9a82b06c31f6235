package dev.prtriage.internal.cues;

import dev.prtriage.internal.util.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The phrases of all languages, in one trie. Immutable and thread-safe. */
public final class Phrases {
  private static final List<String> LANGUAGES =
      List.of("en", "ja", "ko", "zh", "es", "pt", "fr", "de", "ru");

  /** "No obvious leak" denies a fault. In "no check for the overflow" it stands. */
  private static final int REACH_OF_A_DENIAL = 1;

  private static final class BuiltIn {
    static final Phrases PHRASES = new Phrases(LANGUAGES.stream().map(Phrases::load).toList());
  }

  private final List<PhraseFile> files;
  private final PhraseNode root = new PhraseNode();

  private Phrases(List<PhraseFile> files) {
    this.files = files;
    files.forEach(file -> root.add(file.root));
  }

  /** Returns those that ship with the library, which are read on first use. */
  public static Phrases builtIn() {
    return BuiltIn.PHRASES;
  }

  /**
   * Returns these and those of one more file.
   *
   * @throws IllegalArgumentException with the file's name and the line of its first mistake
   */
  public Phrases with(String name, String content) {
    List<PhraseFile> more = new ArrayList<>(files);
    more.add(new PhraseFile(name, content));
    return new Phrases(more);
  }

  /** Returns every entry, in the order of the files. */
  public List<Phrase> all() {
    return files.stream().flatMap(file -> file.phrases.stream()).toList();
  }

  /** Returns the phrases in one clause, by where they start. */
  public List<PhraseMatch> match(List<Token> clause) {
    List<PhraseMatch> found = new ArrayList<>();
    follow(root.next(PhraseFile.START), clause, 0, found);
    for (int start = 0; start < clause.size(); start++) {
      follow(root, clause, start, found);
    }
    for (PhraseMatch match : found) {
      if (match.phrase().exception()) {
        return inScope(withoutExceptions(found));
      }
    }
    return inScope(found);
  }

  private static void follow(
      @Nullable PhraseNode from, List<Token> clause, int start, List<PhraseMatch> found) {
    PhraseNode node = from;
    for (int at = start; node != null && at <= clause.size(); at++) {
      node = node.next(at < clause.size() ? clause.get(at).key() : PhraseFile.END);
      if (node != null) {
        for (Phrase phrase : node.phrases()) {
          found.add(new PhraseMatch(phrase, start, Math.min(at + 1, clause.size()), false));
        }
      }
    }
  }

  private static List<PhraseMatch> withoutExceptions(List<PhraseMatch> found) {
    List<PhraseMatch> kept = new ArrayList<>(found.size());
    Map<Cue, Integer> exceptedUntil = new HashMap<>();
    int next = 0;
    for (PhraseMatch match : found) {
      for (; next < found.size() && found.get(next).start() <= match.start(); next++) {
        PhraseMatch other = found.get(next);
        if (other.phrase().exception()) {
          exceptedUntil.merge(other.cue(), other.end(), Math::max);
        }
      }
      if (exceptedUntil.getOrDefault(match.cue(), 0) < match.end()) {
        kept.add(match);
      }
    }
    return kept;
  }

  /**
   * The one rule of negation. Up to the clause's end or its "but", a negation or a condition
   * cancels the good news after it. Bad news is cancelled just after a negation, and after a word
   * of mending.
   */
  private static List<PhraseMatch> inScope(List<PhraseMatch> found) {
    int doubted = Integer.MAX_VALUE;
    int mended = Integer.MAX_VALUE;
    int denied = Integer.MAX_VALUE;
    for (int at = 0; at < found.size(); at++) {
      PhraseMatch match = found.get(at);
      int start = match.start();
      boolean cancelled =
          switch (match.cue().news) {
            case GOOD -> start >= doubted;
            case BAD -> start >= mended || (start >= denied && start - denied <= REACH_OF_A_DENIAL);
            case NONE -> false;
          };
      if (cancelled) {
        found.set(at, new PhraseMatch(match.phrase(), start, match.end(), true));
      } else if (match.cue() == Cue.TURN) {
        doubted = Integer.MAX_VALUE;
        mended = Integer.MAX_VALUE;
        denied = Integer.MAX_VALUE;
      } else if (match.cue() == Cue.MENDED) {
        mended = Math.min(mended, match.end());
      } else if (match.cue() == Cue.NEGATION || match.cue() == Cue.CONDITION) {
        doubted = Math.min(doubted, match.end());
        denied = match.cue() == Cue.NEGATION ? match.end() : denied;
      }
    }
    return found;
  }

  private static PhraseFile load(String language) {
    String name = language + ".txt";
    return new PhraseFile(name, Resources.text(Phrases.class, name));
  }
}
