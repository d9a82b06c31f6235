package dev.prtriage.parser;

import dev.prtriage.model.ReviewerStatus;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a parser made of one comment. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ParsedComment {
  ParsedComment() {}

  /** Returns the points, in the comment's order. */
  public abstract List<Point> points();

  /**
   * Returns why the comment is set aside if no point becomes a finding, such as "walkthrough"; or
   * null.
   */
  public abstract @Nullable String reason();

  /**
   * Returns how many points the comment says that it holds; 0 by default. Fewer points make the
   * result {@code partial}.
   */
  @Value.Default
  public int statedCount() {
    return 0;
  }

  /**
   * Returns the parts that hold no point, each as a reason and the part's heading or first words,
   * such as {@code praise "Strengths"}. They are listed beside the comment's findings.
   *
   * @since 0.2.0
   */
  @Value.Default
  public List<String> setAsideParts() {
    return List.of();
  }

  /** Returns how the comment says that the review went; null leaves that to the library. */
  public abstract ReviewerStatus.@Nullable Kind status();

  /** Returns the commit that the comment says was reviewed; null leaves that to the library. */
  public abstract @Nullable String commit();

  /** Returns a comment with these points. With none, the comment goes on to the next parser. */
  public static ParsedComment of(List<Point> points) {
    return builder().points(points).build();
  }

  /** Returns a comment that makes one point. */
  public static ParsedComment of(Point point) {
    return of(List.of(point));
  }

  /** Returns a comment that holds no finding, with the reason. */
  public static ParsedComment setAside(String reason) {
    return builder().reason(reason).build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ParsedComment}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableParsedComment.Builder {
    Builder() {}
  }
}
