package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Category;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a category from whole words, security first. The title counts before the body. */
final class Categories {
  private static final int OPENING = 500;
  private static final Pattern LINK = Pattern.compile("https?://\\S++");
  private static final Pattern SECURITY_WITHOUT_SPACES = Pattern.compile("보안|취약|공격|セキュリティ|脆弱性|漏洞");

  /** In order of precedence. A phrase has one or two words. */
  private static final List<Map.Entry<Category, String>> WORDS =
      List.of(
          Map.entry(
              Category.SECURITY,
              "security,insecure,vulnerability,vulnerabilities,vulnerable,sql injection,command injection,shell injection,code injection,script injection,prompt injection,log injection,injection risk,"
                  + "xss,csrf,ssrf,cve,cwe,rce,redos,exploit,exploitable,attacker,attackers,attack,attacks,path traversal,directory traversal,request forgery,cross site,open redirect,privilege escalation,"
                  + "hardcoded secret,hardcoded secrets,hardcoded password,hardcoded credentials,leaked secret,plaintext password,sensitive data,sensitive information,unsanitized,sanitization,uncontrolled data,uncontrolled command,anti forgery,clear text,brute force,secret key,session token,least privilege,unauthenticated,auth bypass,authentication bypass,authorization bypass,pii"),
          Map.entry(
              Category.ACCESSIBILITY,
              "accessibility,a11y,aria,screen reader,screen readers,wcag,alt text,keyboard navigation,keyboard users"),
          Map.entry(
              Category.TESTS,
              "test coverage,unit test,unit tests,add test,add tests,missing test,missing tests,no tests,a test,test case,test cases,untested,flaky,regression test,integration test,integration tests"),
          Map.entry(
              Category.BUG,
              "bug,bugs,crash,crashes,null,npe,nullpointerexception,race,deadlock,leak,leaks,leaked,overflow,incorrect,incorrectly,wrong,broken,breaks,fails,fail,throws,throw,panic,panics,unhandled,uncaught,unsafe,exception,mishandles,drops,lost,ignored,ignores,"
                  + "by one,infinite loop,data loss,corrupt,corruption,silently,regression,error handling,swallowed,swallows,never,invalid,stale,mismatch,not disposed,undefined,guard"),
          Map.entry(
              Category.PERFORMANCE,
              "performance,slow,slower,inefficient,expensive,latency,quadratic,n 1,allocation,allocations,memoize,overhead,optimize,optimise,re renders,hot path"),
          Map.entry(
              Category.DOCS,
              "documentation,docs,docstring,docstrings,javadoc,jsdoc,readme,typo,typos,spelling,grammar,wording,document,documented,changelog,markdown"),
          Map.entry(
              Category.STYLE,
              "naming,rename,unused,formatting,indentation,whitespace,readability,style,lint,duplicate,duplicated,duplication,redundant,refactor,simplify,extract,magic number,magic numbers,dead code,convention,conventions,complexity,maintainability,consistency"),
          Map.entry(Category.TESTS, "test,tests,assertion,assertions,assert,mock,mocks,fixture"),
          Map.entry(
              Category.CONFIG,
              "configuration,config,workflow,ci,dockerfile,docker,dependency,dependencies,environment variable,env var,pin,lockfile"));

  private static final Map<String, Integer> RANKS = ranks();
  private static final Set<String> PHRASE_STARTS =
      RANKS.keySet().stream()
          .filter(phrase -> phrase.contains(" "))
          .map(phrase -> phrase.substring(0, phrase.indexOf(' ')))
          .collect(Collectors.toSet());

  private Categories() {}

  static Category derive(String title, String body, @Nullable String path) {
    Category byTitle = byWords(title);
    Category byBody = byWords(Inline.head(body, OPENING));
    Category byPath = byPath(path == null ? "" : Inline.head(path, 1000));
    if (byTitle == Category.SECURITY
        || byBody == Category.SECURITY
        || SECURITY_WITHOUT_SPACES.matcher(title).find()) {
      return Category.SECURITY;
    }
    if (byTitle == Category.OTHER && title.endsWith("?")) {
      return Category.QUESTION;
    }
    // Whatever is wrong in a document, the fix is to the document.
    return Stream.of(
            byPath == Category.DOCS ? byPath : byTitle,
            byPath == Category.TESTS ? byPath : byBody,
            byPath)
        .filter(category -> category != Category.OTHER)
        .findFirst()
        .orElse(Category.OTHER);
  }

  private static Category byWords(String text) {
    int best = WORDS.size();
    String previous = "";
    for (String word : words(text)) {
      best = Math.min(best, RANKS.getOrDefault(word, best));
      if (PHRASE_STARTS.contains(previous)) {
        best = Math.min(best, RANKS.getOrDefault(previous + " " + word, best));
      }
      previous = word;
    }
    return best < WORDS.size() ? WORDS.get(best).getKey() : Category.OTHER;
  }

  /** Code and links are no words, but they end a phrase. */
  private static List<String> words(String text) {
    String prose =
        LINK.matcher(MarkdownScanner.only(MarkdownScanner.Kind.PROSE, text)).replaceAll(" 0 ");
    return Tokens.of(CodeSpans.without(prose, " 0 "), c -> c < 128 && Character.isLetterOrDigit(c));
  }

  private static Category byPath(String path) {
    if (PathKind.DOCUMENT.matches(path)) {
      return Category.DOCS;
    }
    return PathKind.TEST.matches(path)
        ? Category.TESTS
        : PathKind.CONFIG.matches(path) ? Category.CONFIG : Category.OTHER;
  }

  private static Map<String, Integer> ranks() {
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < WORDS.size(); rank++) {
      for (String phrase : WORDS.get(rank).getValue().split(",", -1)) {
        ranks.putIfAbsent(phrase, rank);
      }
    }
    return ranks;
  }
}
