package dev.prtriage.policy;

import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageBuilder;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pull request with its files at each commit, served as a forge that records what it was asked.
 */
final class ReviewedProject implements Forge {
  static final String OLD = "01d0000000000000000000000000000000000001";
  static final String PATH = "src/Cart.java";
  static final String BOT = "lint[bot]";
  static final String CART =
      """
      class Cart {
        private final List<Item> items = new ArrayList<>();

        int total(Customer customer) {
          int sum = items.stream().mapToInt(Item::price).sum();
          int discount = discounts.lookUp(customer, items);
          return sum - discount;
        }

        void clear() {
          items.removeIf(item -> true);
        }
      }
      """;

  final List<CodeRequest> requests = new ArrayList<>();
  final Set<String> failing = new HashSet<>();
  final Snapshot.Builder feedback = Snapshots.snapshot();
  final TriageBuilder client = Snapshots.client().forge(this);
  private final Map<RepoPath, FileContent> files = new HashMap<>();
  private Diff diff = new Diff(List.of(changed(PATH, ChangedFile.Kind.ADDED).build()), true);
  private int comments;

  ReviewedProject() {
    file(OLD, PATH, CART).head(CART);
  }

  static ChangedFile.Builder changed(String path, ChangedFile.Kind kind) {
    return ChangedFile.builder().path(path).kind(kind);
  }

  static String suggesting(String point, String... lines) {
    return point
        + "\n\n```suggestion\n"
        + Stream.of(lines).map(line -> line + "\n").collect(Collectors.joining())
        + "```";
  }

  static String line(int number) {
    return CART.lines().toList().get(number - 1);
  }

  ReviewedProject file(String commit, String path, String text) {
    return file(commit, path, new FileContent(FileContent.Kind.TEXT, text));
  }

  ReviewedProject file(String commit, String path, FileContent content) {
    files.put(new RepoPath(commit, path), content);
    return this;
  }

  ReviewedProject head(String text) {
    return file(HEAD, PATH, text);
  }

  ReviewedProject without(String commit) {
    files.remove(new RepoPath(commit, PATH));
    return this;
  }

  ReviewedProject diff(boolean complete, ChangedFile.Builder... changed) {
    diff = new Diff(Stream.of(changed).map(ChangedFile.Builder::build).toList(), complete);
    return this;
  }

  ReviewedProject description(String text) {
    feedback.pullRequest(Snapshots.pullRequest().toBuilder().description(text).build());
    return this;
  }

  /** A bot's comment on lines of the cart at head. */
  ReviewedProject comment(int start, int end, String body) {
    return thread(BOT, HEAD, Snapshots.anchor(PATH, start, end), body);
  }

  /** A bot's comment on lines of the old cart, which the forge has lost. */
  ReviewedProject outdated(int start, int end, String body) {
    return thread(BOT, OLD, lost(start, end).build(), body);
  }

  static Anchor.Builder lost(int start, int end) {
    return Anchor.builder().path(PATH).originalStartLine(start).originalEndLine(end).outdated(true);
  }

  static String hunkUpTo(int line) {
    return CART.lines()
        .limit(line)
        .map(text -> "+" + text)
        .collect(Collectors.joining("\n", "@@ -0,0 +1,13 @@\n", ""));
  }

  ReviewedProject thread(
      String login, String commit, Anchor anchor, String body, Comment... replies) {
    ReviewThread thread = Snapshots.thread(++comments, login, anchor, body, replies);
    feedback.addThreads(
        thread.toBuilder().root(thread.root().toBuilder().commit(commit).build()).build());
    return this;
  }

  /** An entry in a section of a review's body, in CodeRabbit's layout. */
  ReviewedProject buried(String section, String commit, String path, String lines, String text) {
    String body =
        "<details>\n<summary>%s (1)</summary><blockquote>\n\n<details>\n<summary>%s (1)</summary><blockquote>\n\n`%s`: %s\n\n</blockquote></details>\n\n</blockquote></details>"
            .formatted(section, path, lines, text);
    feedback.addReviews(
        Snapshots.review(++comments, "coderabbitai[bot]", body).toBuilder().commit(commit).build());
    return this;
  }

  TriageResult run() {
    return client.build().run(PrRef.parse(Snapshots.URL));
  }

  /** Runs, and returns the one open finding. */
  Finding finding() {
    List<Finding> open = run().openFindings();
    assertThat(open).hasSize(1);
    return open.get(0);
  }

  List<Evidence.Kind> evidence() {
    return kinds(finding());
  }

  static List<Evidence.Kind> kinds(Finding finding) {
    return finding.evidence().stream().map(Evidence::kind).toList();
  }

  static String detail(Finding finding, Evidence.Kind kind) {
    return finding.evidence().stream()
        .filter(fact -> fact.kind() == kind)
        .map(Evidence::detail)
        .collect(Collectors.joining());
  }

  @Override
  public String name() {
    return "github";
  }

  @Override
  public ForgeSession open(RepoRef repo, CallContext context) {
    return new ForgeSession() {
      @Override
      public FeedbackReader feedback() {
        return number -> feedback.build();
      }

      @Override
      public CodeReader code() {
        return (pullRequest, request) -> read(request);
      }
    };
  }

  private Code read(CodeRequest request) {
    requests.add(request);
    Code.Builder code = Code.builder().diff(request.diff() ? diff : null);
    for (RepoPath file : request.files()) {
      if (failing.contains(file.path())) {
        code.addSkippedSources(new SkippedSource(file.path(), "The forge answered 502."));
      } else {
        code.putFiles(
            file, files.getOrDefault(file, new FileContent(FileContent.Kind.MISSING, "")));
      }
    }
    for (RepoPath folder : request.folders()) {
      code.putFolders(
          folder,
          files.keySet().stream()
              .filter(
                  file ->
                      file.commit().equals(folder.commit())
                          && FilePaths.folder(file.path()).equals(folder.path()))
              .map(RepoPath::path)
              .toList());
    }
    return code.build();
  }
}
