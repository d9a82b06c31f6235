package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words by which a heading tells what stands under it. */
public final class Headings {
  public static final Pattern PROBLEMS =
      Pattern.compile(
          "(?i)\\b(?:issues?|problems?|bugs?|concerns?|findings?|suggestions?|improvements?|recommendations?|considerations?|risks?|vulnerabilit\\w+|nits?|nitpicks?"
              + "|critical|blockers?|blocking|major|minor|warnings?|must|should|missing|gaps?|weakness\\w*|(?:high|medium|low) (?:priority|severity)|(?:required|requested) changes|observations|questions|to consider|nice to have|follow-ups"
              + "|problemas?|sugerencias|sugestões|problèmes|probleme|hinweise|vorschläge)\\b|^\\P{L}*+(?:high|medium|low|important|optional|p[0-4])\\P{L}*+$"
              + "|[🔴🟠🟡⚠🐛🚨❌]|개선|이슈|문제|버그|제안|우려|고려|부족|누락|問題|改善|指摘|懸念|提案|问题|建议|改进");

  public static final Pattern PRAISE =
      Pattern.compile(
          "(?i)\\b(?:strengths?|positives?|good|great|excellent|well|highlights?|pros|praise|fine|verified|achievements|liked?|fortalezas|stärken|(?<!un|not )(?:resolved|fixed|addressed))\\b|[✅👍✨🌟]|잘된|잘 |우수|긍정|강점|좋은|良い|良かった|优点|亮点");

  public static final Pattern ALL_CLEAR =
      Pattern.compile(
          "(?i)\\P{L}*+(?:no (?:\\w+ ){0,2}(?:issues|problems|concerns|bugs)|(?:resolved|fixed|addressed) issues|(?:\\w+ )?issues (?:resolved|fixed|addressed))");

  public static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\b(?:summary|overview|conclusions?|verdict|overall|final|assessment|checklist|next steps|action items|walkthrough|files (?:reviewed|changed)|what changed|what (?:it|this|this pr) does|key changes|tasks|todo list|score|references|fazit|zusammenfassung|resumen|resumo)\\b"
              + "|^\\P{L}*+(?:changes|recommendations?)\\W*+$|요약|결론|최종|체크리스트|평가|조치|まとめ|総評|概要|結論|总结|结论");

  /** A whole heading that any comment could bear, such as "Code review" or "Suggestion". */
  public static final Pattern STOCK =
      Pattern.compile(
          "(?i)\\P{L}*+(?:(?:[\\w-]++ ){0,3}(?:review|reviewer|analysis)(?: (?:comments?|summary|feedback|results?|findings?))?(?: (?:by|for|of|[·|]) .{1,40})?"
              + "|(?:(?:potential|possible|general|inline|ai|code|suggested) )?(?:summary|overview|comments?|feedback|notes?|description|details|issues?|problems?|findings?|suggestions?|recommendations?|observations?|improvements?|explanation|change|fix)(?: found)?)\\P{L}*+");

  /** A whole heading over a list of defects, in a summary that may also list much else. */
  public static final Pattern DEFECTS =
      Pattern.compile(
          "(?i)(?!.*\\b(?:no|related|linked|resolved|fixed|addressed|closed|previous)\\b)\\P{L}*+(?:[\\w-]++ ){0,3}(?:issues?|problems?|bugs?|concerns?|findings|vulnerabilities|risks|blockers)"
              + "(?: (?:found|identified|to (?:fix|address)))?\\P{L}*+");

  private Headings() {}
}
