package dev.prtriage.real;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a class where Gitea is not installed. With GITEA_REQUIRED=true it fails instead. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsGitea.Condition.class)
public @interface NeedsGitea {
  /** Looks for the program. */
  final class Condition implements ExecutionCondition {
    private static final String MISSING = "no gitea is on the PATH, and GITEA_BIN is not set.";
    private static final AtomicBoolean TOLD = new AtomicBoolean();

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      if (GiteaServer.binary().isPresent()) {
        return ConditionEvaluationResult.enabled("Gitea is installed.");
      }
      if (Boolean.parseBoolean(System.getenv("GITEA_REQUIRED"))) {
        throw new IllegalStateException("GITEA_REQUIRED is true, but " + MISSING);
      }
      String reason = "Skipping the tests against a real Gitea: " + MISSING;
      if (!TOLD.getAndSet(true)) {
        System.out.println(reason);
      }
      return ConditionEvaluationResult.disabled(reason);
    }
  }
}
