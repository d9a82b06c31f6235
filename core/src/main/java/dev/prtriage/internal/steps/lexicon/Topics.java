package dev.prtriage.internal.steps.lexicon;

import static dev.prtriage.model.Category.ACCESSIBILITY;
import static dev.prtriage.model.Category.BUG;
import static dev.prtriage.model.Category.CONFIG;
import static dev.prtriage.model.Category.DOCS;
import static dev.prtriage.model.Category.PERFORMANCE;
import static dev.prtriage.model.Category.STYLE;
import static dev.prtriage.model.Category.TESTS;

import dev.prtriage.model.Category;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Words and two-word phrases that tell a finding's category. They are looked up in a map, because
 * patterns this long would be slow. The examples are in the test resource {@code categories.txt}.
 */
public final class Topics {
  /** Words that name a category, in order of precedence. */
  public static final Topics CLEAR =
      new Topics(
          List.of(
              Map.entry(
                  ACCESSIBILITY,
                  "accessibility,a11y,aria,screen reader,screen readers,wcag,alt text,keyboard navigation,keyboard users"),
              Map.entry(
                  TESTS,
                  "test coverage,unit test,unit tests,add test,add tests,missing test,missing tests,no tests,a test,test case,test cases,untested,flaky,regression test,integration test,integration tests"),
              Map.entry(
                  BUG,
                  "bug,bugs,crash,crashes,null,npe,nullpointerexception,race,deadlock,leak,leaks,leaked,overflow,incorrect,incorrectly,wrong,broken,breaks,fails,fail,throws,throw,panic,panics,unhandled,uncaught,unsafe,exception,mishandles,drops,lost,ignored,ignores,"
                      + "by one,infinite loop,data loss,corrupt,corruption,silently,regression,error handling,swallowed,swallows,never,invalid,stale,mismatch,not disposed,undefined,guard,segfault,hangs,uninitialized,t work,not work,t compile,not compile"),
              Map.entry(
                  PERFORMANCE,
                  "performance,slow,slower,faster,inefficient,efficient,expensive,latency,quadratic,n 1,allocation,allocations,memoize,overhead,optimize,optimise,re renders,hot path"),
              Map.entry(
                  DOCS,
                  "documentation,docs,doc,docstring,docstrings,javadoc,jsdoc,readme,typo,typos,spelling,grammar,wording,document,documented,changelog,markdown,a comment,code comment,release note,release notes,reword,rephrase"),
              Map.entry(
                  STYLE,
                  "naming,rename,unused,formatting,indentation,whitespace,readability,readable,style,lint,duplicate,duplicated,duplication,redundant,refactor,simplify,extract,magic number,magic numbers,dead code,convention,conventions,complexity,maintainability,consistency"),
              Map.entry(TESTS, "test,tests,assertion,assertions,assert,mock,mocks,fixture"),
              Map.entry(
                  CONFIG,
                  "configuration,config,workflow,ci,dockerfile,docker,dependency,dependencies,environment variable,env var,pin,lockfile")));

  /** The everyday words of a request, which count only where nothing clearer does. */
  public static final Topics HINTED =
      new Topics(
          List.of(
              Map.entry(
                  DOCS,
                  "comment,comments,mention,mentioning,explain,explaining,clarify,describe,todo,sentence"),
              Map.entry(
                  BUG,
                  "not found,failure,failures,failing,break,errors,an error,edge case,corner case,check for,check if,check that,check whether,validate,validation,handle,handled,mixed up,unexpected,inconsistency,"
                      + "nil,empty,negative,no longer,missing,forgot,should return,thread safe,bounds,timeout"),
              Map.entry(PERFORMANCE, "cache,cached,caching,every call,each iteration,copies"),
              Map.entry(
                  STYLE,
                  "name,names,named,call it,move,moved,put,belongs,inline,split,separate,helper,reuse,instead,rather than,prefer,simpler,cleaner,clearer,shorter,idiomatic,consistent,boilerplate,nesting,"
                      + "remove,removed,delete,drop,revert,unrelated,unnecessary,pointless,noise,not needed,t need,no need,could use,can use,just use,blank,newline,space,spaces,indent,sort,const,constant,private,public")));

  /** Opens a question that wants an answer. "Could you…?" and "why not…?" ask for a change. */
  public static final Pattern OPEN_QUESTION =
      Pattern.compile(
          "^(?:why(?! not| don't)|(?:what|how)(?! about)|where|which|who|is|are|was|does|do|did)\\b");

  private final List<Category> categories;
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Set<String> phraseStarts = new HashSet<>();

  private Topics(List<Map.Entry<Category, String>> lists) {
    categories = lists.stream().map(Map.Entry::getKey).toList();
    for (int rank = 0; rank < lists.size(); rank++) {
      for (String phrase : lists.get(rank).getValue().split(",", -1)) {
        ranks.putIfAbsent(phrase, rank);
        if (phrase.contains(" ")) {
          phraseStarts.add(phrase.substring(0, phrase.indexOf(' ')));
        }
      }
    }
  }

  /** Returns the first category that one of these lower-case words names, or {@code OTHER}. */
  public Category of(List<String> words) {
    int best = categories.size();
    String previous = "";
    for (String word : words) {
      best = Math.min(best, ranks.getOrDefault(word, best));
      if (phraseStarts.contains(previous)) {
        best = Math.min(best, ranks.getOrDefault(previous + " " + word, best));
      }
      previous = word;
    }
    return best < categories.size() ? categories.get(best) : Category.OTHER;
  }
}
