package dev.prtriage.internal.reviewers;

import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes down one reviewer of the catalogue. */
final class ReviewerBuilder {
  private final String name;
  private final Reviewer.Role role;
  private final List<String> logins;
  private final Map<String, Severity> badges = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<Reviewer.Noise> noise = new ArrayList<>();
  private String inlineCount = "";
  private List<String> markers = List.of();
  private Severity defaultSeverity = Severity.MEDIUM;
  private Protocol.Trigger trigger = Protocol.Trigger.PUSH;
  private String triggerText = "";
  private boolean ignoresBots;
  private List<String> checkNames = List.of();
  private boolean signalsByReaction;
  private boolean wantsThumb;
  private List<String> acceptMarkers = List.of();
  private List<String> withdrawMarkers = List.of();

  ReviewerBuilder(String name, Reviewer.Role role, String... logins) {
    this.name = name;
    this.role = role;
    this.logins = List.of(logins);
  }

  ReviewerBuilder markers(String... text) {
    markers = List.of(text);
    return this;
  }

  ReviewerBuilder unlabelled(Severity severity) {
    defaultSeverity = severity;
    return this;
  }

  ReviewerBuilder badge(Severity severity, String... labels) {
    Stream.of(labels).forEach(label -> badges.put(label, severity));
    return this;
  }

  ReviewerBuilder clean(String... phrases) {
    return notice(ReviewerStatus.Kind.FOUND_NOTHING, "found nothing", phrases);
  }

  ReviewerBuilder pending(String... phrases) {
    return notice(ReviewerStatus.Kind.PENDING, "review in progress", phrases);
  }

  ReviewerBuilder limited(String... phrases) {
    return notice(ReviewerStatus.Kind.DID_NOT_REVIEW, "quota reached", phrases);
  }

  ReviewerBuilder skipped(String... phrases) {
    return notice(ReviewerStatus.Kind.DID_NOT_REVIEW, "review skipped", phrases);
  }

  ReviewerBuilder failed(String... phrases) {
    return notice(ReviewerStatus.Kind.DID_NOT_REVIEW, "review failed", phrases);
  }

  ReviewerBuilder finished(String... phrases) {
    return notice(ReviewerStatus.Kind.REVIEWED, "review finished", phrases);
  }

  ReviewerBuilder summaries(String... texts) {
    return noise(SetAside.SUMMARY, texts);
  }

  ReviewerBuilder noise(String reason, String... texts) {
    Stream.of(texts).forEach(text -> noise.add(new Reviewer.Noise(text, reason)));
    return this;
  }

  ReviewerBuilder countsInline(String pattern) {
    inlineCount = pattern;
    return this;
  }

  ReviewerBuilder command(String text) {
    trigger = Protocol.Trigger.COMMAND;
    triggerText = text;
    return this;
  }

  ReviewerBuilder request(String login) {
    trigger = Protocol.Trigger.REQUEST;
    triggerText = login;
    return this;
  }

  ReviewerBuilder ignoresBots() {
    ignoresBots = true;
    return this;
  }

  ReviewerBuilder checks(String... names) {
    checkNames = List.of(names);
    return this;
  }

  ReviewerBuilder signalsByReaction() {
    signalsByReaction = true;
    return this;
  }

  ReviewerBuilder wantsThumb() {
    wantsThumb = true;
    return this;
  }

  ReviewerBuilder accepts(String... text) {
    acceptMarkers = List.of(text);
    return this;
  }

  ReviewerBuilder withdraws(String... text) {
    withdrawMarkers = List.of(text);
    return this;
  }

  Reviewer build() {
    Protocol protocol =
        new Protocol(
            trigger,
            triggerText,
            ignoresBots,
            checkNames,
            signalsByReaction,
            wantsThumb,
            acceptMarkers,
            withdrawMarkers);
    return new Reviewer(
        name,
        role,
        logins,
        markers,
        defaultSeverity,
        Map.copyOf(badges),
        List.copyOf(notices),
        List.copyOf(noise),
        inlineCount,
        protocol);
  }

  private ReviewerBuilder notice(ReviewerStatus.Kind kind, String detail, String... phrases) {
    for (String phrase : phrases) {
      notices.add(new Notice(phrase.toLowerCase(Locale.ROOT), kind, detail));
    }
    return this;
  }
}
