package dev.prtriage.examples;

import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.policy.Validator;
import dev.prtriage.result.TriageResult;

/** Has a language model judge the findings of a pull request, through LangChain4j. */
public final class ModelReview {
  private ModelReview() {}

  /**
   * Takes the pull request, the address of an OpenAI-compatible API and the model's name. The key,
   * if the API needs one, is in {@code MODEL_API_KEY}.
   */
  public static void main(String[] args) {
    if (args.length != 3) {
      System.err.println("Usage: ModelReview PULL_REQUEST BASE_URL MODEL_NAME");
      System.exit(2);
    }
    print(client(args[1], args[2]).run(PrRef.parse(args[0])));
  }

  static TriageClient client(String baseUrl, String modelName) {
    ChatModel model =
        OpenAiChatModel.builder()
            .baseUrl(baseUrl)
            .apiKey(System.getenv("MODEL_API_KEY"))
            .modelName(modelName)
            .build();
    TriageClient client = Triage.builder().validator(Validator.ofModel(model::chat)).build();
    return client;
  }

  static void print(TriageResult result) {
    for (Finding finding : result.openFindings()) {
      System.out.printf(
          "%s %s %s: %s%n", finding.id(), finding.verdict(), finding.action(), finding.title());
    }
    result.warnings().forEach(System.out::println);
  }
}
