package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words with which a reviewer says how code behaves that the pull request does not show. */
public final class OutsideCode {
  private static final String BEHAVES =
      "(?:(?:\\w{1,20}ly|already|always|never|only|also) )?(?:does(?:n't| not)|will|won't|guarantees|types|treats|passes|calls|runs|invokes|executes|applies|wraps|joins|merges"
          + "|parses|converts|coerces|normali[sz]es|seriali[sz]es|escapes|encodes|decodes|strips|lower-?cases|batches|caches|retries|closes|handles|throws|raises|returns"
          + "|requires|expects|ignores|rejects|resolves|evaluates|interprets|defaults|makes|provides|sends|sets)\\b";

  /** A proper name that is no acronym, such as Express, FastAPI or Node.js. */
  private static final String NAME =
      "(?!Lines? )([A-Z][a-z]{1,20}+[A-Za-z]{0,20}+(?:\\.js)?+)(?: v?\\d[\\d.]{0,8}+)?+";

  /** Speaks of a library's insides, versions or manual, without needing its name. */
  public static final Pattern LIBRARY =
      Pattern.compile(
          "(?i)\\b(?:internally(?! (?:in)?consistent)|under the hood|behind the scenes|(?:library|framework|SDK|driver|ORM)(?:'s)? internals"
              + "|(?:library|framework|SDK|driver|ORM) "
              + BEHAVES
              + "|(?:according to|per) the (?:official|library's|framework's|upstream) (?:docs|documentation)"
              + "|(?:deprecated|removed|introduced|renamed) (?:in|since|as of) (?:[\\w.`]{1,30} )?v?\\d)");

  /** A name that opens a clause and does something, or "In Name, …". One group holds the name. */
  public static final Pattern NAMED_BEHAVIOUR =
      Pattern.compile(
          "(?:^|[,;:—] |\\b(?i:but|because|since|as|and|that) )"
              + NAME
              + "(?:'s (?:[\\w-]{1,30} ){1,2})? ?"
              + BEHAVES
              + "|^In "
              + NAME
              + "(?:,| an? | the )");

  /** A platform whose behaviour matters to files that never import it. */
  public static final Pattern PLATFORM =
      WordLists.anyOf(
          "Angular|Django|Docker|Express|FastAPI|Flask|GitHub|Hibernate|Jackson|Java|JavaScript|Kubernetes|Laravel|MySQL|NestJS|Next\\.js|Node|Postgres|PostgreSQL",
          "Prisma|Pydantic|Python|Rails|React|Redis|Ruby|Rust|Spring|Starlette|TypeScript|Vue");

  private OutsideCode() {}
}
