package dev.prtriage.gitea;

import dev.prtriage.snapshot.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rebuilds threads from the comments on lines, as Gitea's Conversation tab groups them. */
final class Conversations {
  private record Key(
      @Nullable String review, String path, boolean oldSide, @Nullable Integer line) {
    static Key of(InlineComment one) {
      Anchor at = one.anchor();
      return new Key(one.comment().reviewId(), at.path(), at.oldSide(), at.originalEndLine());
    }
  }

  private Conversations() {}

  /**
   * Returns the conversations, and the comments of each, oldest first. Another review's comment on
   * the same line is a point of its own, unless it is tied to an earlier comment.
   */
  static List<List<InlineComment>> of(Stream<InlineComment> comments) {
    List<List<InlineComment>> conversations = new ArrayList<>();
    Map<Key, List<InlineComment>> byPlace = new HashMap<>();
    Map<String, List<InlineComment>> byComment = new HashMap<>();
    for (InlineComment one :
        comments.sorted(Comparator.comparingLong(InlineComment::id)).toList()) {
      List<InlineComment> conversation =
          byComment.getOrDefault(one.replyTo(), byPlace.get(Key.of(one)));
      if (conversation == null) {
        conversation = new ArrayList<>();
        conversations.add(conversation);
      }
      conversation.add(one);
      byPlace.putIfAbsent(Key.of(one), conversation);
      byComment.put(one.comment().id(), conversation);
    }
    return conversations;
  }
}
