package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A secret that shows itself only in a request's header. */
public final class Token {
  /** Shorter text is no real token, and hiding it would garble ordinary words. */
  private static final int SHORTEST_HIDDEN = 6;

  private final Supplier<? extends @Nullable String> source;

  private final @Nullable Function<RepoRef, ? extends @Nullable String> byRepository;

  private Token(Supplier<? extends @Nullable String> source) {
    this.source = source;
    this.byRepository = null;
  }

  private Token(Function<RepoRef, ? extends @Nullable String> byRepository) {
    this.source =
        () -> {
          throw new ForgeException(
              ErrorCode.MISCONFIGURED,
              "Each repository has a token of its own here, so no token finds them all. Name the repositories.");
        };
    this.byRepository = byRepository;
  }

  /**
   * Takes a builder's fixed token.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static Token of(String token) {
    if (Objects.requireNonNull(token, "token").isBlank()) {
      throw new IllegalArgumentException("The token is blank. Pass a real one, or set none.");
    }
    return new Token(() -> token);
  }

  /** Takes a source that is asked before each request. */
  public static Token from(Supplier<? extends @Nullable String> source) {
    return new Token(Objects.requireNonNull(source, "tokenSupplier"));
  }

  /** Takes a source that is told the repository before each request. */
  public static Token forEachRepository(Function<RepoRef, ? extends @Nullable String> source) {
    return new Token(Objects.requireNonNull(source, "tokenForRepository"));
  }

  /** Returns the token for the requests about one repository. */
  public Token in(RepoRef repo) {
    Function<RepoRef, ? extends @Nullable String> source = byRepository;
    return source == null || repo.equals(ForgeSettings.anyRepository(repo.forge()))
        ? this
        : new Token(() -> source.apply(repo));
  }

  /** Returns the token in the first of the variables that is not blank, or null. */
  public static @Nullable Token fromEnvironment(
      Map<String, String> environment, List<String> variables) {
    for (String variable : variables) {
      String token = environment.getOrDefault(variable, "");
      if (!token.isBlank()) {
        return of(token);
      }
    }
    return null;
  }

  /** Returns the secret as it is now, without the white space that files and shells add. */
  String current() {
    String secret = SavedText.withoutBom(ask()).strip();
    if (secret.isEmpty() || secret.chars().anyMatch(c -> c <= ' ' || c > '~')) {
      throw new ForgeException(
          ErrorCode.UNAUTHORIZED,
          "The token is empty, or has a space, line break or non-ASCII character inside it. Copy it again.");
    }
    return secret;
  }

  private String ask() {
    try {
      return Objects.requireNonNullElse(source.get(), "");
    } catch (ForgeException e) {
      throw e;
    } catch (RuntimeException e) {
      // Its message may quote a credential.
      throw new ForgeException(
          ErrorCode.UNAUTHORIZED,
          "The token supplier threw " + e.getClass().getName() + ". Call it yourself to see why.");
    }
  }

  static String hide(String secret, String text) {
    return secret.length() < SHORTEST_HIDDEN ? text : text.replace(secret, "***");
  }

  /** Returns the exception, or null if its stack trace would show the secret. */
  static @Nullable Throwable unlessItShows(String secret, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    return hide(secret, trace.toString()).contentEquals(trace.getBuffer()) ? cause : null;
  }

  @Override
  public String toString() {
    return "***";
  }
}
