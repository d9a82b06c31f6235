package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/**
 * Words that describe a security defect. Most mean nothing alone: a secret matters where it is
 * exposed, and outside input where it reaches something dangerous. For text in lower case.
 */
public final class Security {
  /** Names an attack or a class of vulnerability. */
  public static final Pattern ATTACK =
      Pattern.compile(
          WordLists.anyOf(
                  "(?:sql|nosql|command|shell|code|script|html|prompt|log|header|ldap|xpath|template|crlf|argument)[ -]injections?",
                  "injection (?:risk|attack|vector|vuln\\w+)s?|sqli|xss|csrf|xsrf|ssrf|xxe|idor|rce|redos|c[vw]e-\\d+",
                  "(?:path|directory)[ -]traversal|zip[ -]slip|request forgery|anti-?forgery|cross[ -]site|open redirects?",
                  "privilege escalation|(?:remote|arbitrary) (?:code|commands?|files?)|prototype pollution|clickjacking",
                  "(?:un|in)(?:safe|secure) deseriali[sz]ation|session fixation|account takeover|man.in.the.middle|mitm",
                  "(?:timing|replay|brute.force|supply.chain) attacks?",
                  "attackers? (?:\\w+ ){0,6}(?:can|could|to)|(?:lets|allows) an attacker|exploitable|security (?:hole|flaw|vulnerabilit\\w+)",
                  "(?:buffer|heap) (?:over(?:flow|run|-?read)|underflow)s?|use.after.free|double.free|out.of.bounds writes?")
              + "|공격자|공격에 취약|攻撃者|インジェクション|注入攻击|инъекци");

  /** Says that the point is about security, without saying what is wrong. */
  public static final Pattern TOPIC =
      Pattern.compile(
          WordLists.anyOf(
                  "security(?! (?:group|context|type|manager|tab|section))|insecure(?:ly)?|least privilege|unsaniti[sz]ed|hardening",
                  "attack(?:s|ers?)?|malicious(?:ly)?|(?<!npe |null |pointer )vulnerab(?:le|ility|ilities)|denial.of.service|dos|hijack\\w*|spoof\\w*",
                  "untrusted|(?:attacker|user).controlled|sensitive (?:data|information|keys?)|(?:authori[sz]ation|permission) checks?",
                  "bypass\\w* (?:\\w+ ){0,2}(?:validation|saniti\\w+|allow.?list)|oob|out.of.bounds reads?|symlink|symbolic links?",
                  "uncontrolled (?:data|command)|(?:incomplete|missing|insufficient) (?:[\\w-]+ ){0,2}saniti[sz]ation",
                  "seguridad|segurança|sécurité|sicherheitsl\\w+")
              + "|보안|취약|セキュリティ|脆弱性|漏洞|уязвим");

  /** Something that must stay private. A bare "token" or "key" is too often something else. */
  public static final Pattern SECRET =
      WordLists.anyOf(
          "secrets?|passwords?|passphrases?|passwd|credentials?|pii|jwts?|connection strings?",
          "(?:api|access|private|secret|signing|encryption|ssh|aws|license|service.account)[ _-]?keys?",
          "(?:api|access|auth\\w*|bearer|session|refresh|oauth|github|bot|reset)[ _-]?tokens?|token values?",
          "authorization headers?|session (?:ids?|cookies?)|(?:credit )?card numbers?",
          "(?:sensitive|personal|confidential) (?:\\w+ )?(?:data|info|information|values?|tokens?|fields?|details)");

  /** What happens to a secret that gives it away. */
  public static final Pattern EXPOSURE =
      WordLists.anyOf(
          "hard.?cod\\w+|commit(?:ted|ting|s)|(?:not|never|\\w+n't) commit|checked in(?:to)?|(?:version|source) control",
          "expos(?:e|es|ed|ing|ure)|leak\\w*|disclos\\w+|reveal\\w*|plain.?text|clear.?text|unencrypted|unhashed",
          "logged(?! in| out)|logging|logs|print(?:s|ed|ing)|echo(?:es|ed)|redact\\w*|revoke|rotate",
          "(?:contains?|includes?|embeds?|is|are|be|like) (?:an? |the )?(?:real|live|actual|production)(?= (?:[\\w-]+ ){0,2}(?:key|token|secret|password|credential))",
          "in(?:to)? (?:the )?(?:url|query string|source|repo|repository|log|bundle)|localstorage|world.readable|plain http");

  /** The remedy for a secret that the sentence before has named. */
  public static final Pattern REVOKE_IT =
      WordLists.anyOf(
          "(?:rotate|revoke) (?:it|them)|(?:it|they) (?:\\w+ ){1,2}be (?:rotated|revoked)",
          "(?:it|them) (?:from|out of) (?:the )?(?:repo|repository|git|history|(?:version|source) control)");

  /** Data that an outsider chooses. */
  public static final Pattern OUTSIDE_INPUT =
      WordLists.anyOf(
          "untrusted|unescaped|(?:user|client|caller)[ -](?:controlled|supplied|provided|input)s?",
          "(?:query|request|url) (?:param\\w*|string|body)|from the (?:request|client|user)");

  /** Puts data where it is run or trusted. */
  public static final Pattern SINK =
      WordLists.anyOf(
          "(?:concatenat|interpolat|saniti[sz]|escap)(?:e|es|ed|ing|ion|ation)",
          "eval|exec|shell|(?:dangerouslyset)?innerhtml|raw (?:sql|html)|pickle",
          "(?:in)?to (?:the |an? )?(?:sql|html|dom|command|file ?path)");

  /** Says that access is open, or that a protection is off. */
  public static final Pattern MISSING_PROTECTION =
      WordLists.anyOf(
          "(?:missing|no|without|lacks?|lacking|bypass\\w*|skips?|skipping) (?:an? |any |the |proper )?(?:auth|authn|authz|authenticat\\w+|authori[sz]ation|access control|(?:permission|ownership) checks?|logging in|a login)(?! headers?| tokens?)",
          "(?:auth\\w*|permission|access control) (?:checks? )?(?:bypass|is (?:missing|skipped|bypassed)|can be bypassed)",
          "(?:unauthenticated|unauthori[sz]ed) (?:users?|access|callers?) (?:can|could|to)",
          "(?:anyone|any (?:[\\w-]+ )?(?:user|caller|visitor))(?: \\w+){0,4} (?:can|could|to) (?:read|delete|access|modify|edit|download|impersonate|view|change|reset)",
          "(?:another|other) (?:user|tenant|customer)(?:'s|s') (?:data|account|records?|files?|orders?)",
          "(?:disabl\\w+|skip\\w*|turns? off) (?:the )?(?:tls|ssl|cert\\w*|signature|hostname)(?: \\w+)? (?:verification|validation|check\\w*)",
          "(?:tls|ssl|cert\\w*|signature|hostname) (?:verification|validation) is (?:disabled|off|skipped)",
          "signature is (?:not|never) (?:verified|checked|validated)|(?:not|\\w+n't) cryptographically (?:secure|strong|safe)",
          "(?:md5|sha-?1)(?: \\w+){0,3} passwords?|passwords?(?: \\w+){0,3} (?:md5|sha-?1)");

  /** Says that there is no danger. */
  public static final Pattern NO_DANGER =
      WordLists.anyOf(
          "(?:not|\\w+n't) (?:\\w+ )?(?:vulnerable|exploitable|a (?:real )?(?:security|secret|vulnerability|risk))",
          "no (?:\\w+ ){0,2}(?:risks?|concerns?|vulnerabilit\\w+|issues|secrets)|(?:dummy|fake) (?:\\w+ )?(?:value|key|token|password|secret)s?");

  /** Praises a protection, or only supposes a danger. Either way, it reports no defect. */
  public static final Pattern NO_CLAIM =
      WordLists.anyOf(
          "^(?:if|unless) (?!an? (?:attacker|user))\\w+|(?:can|could|may|might) (?:\\w+ ){1,3}sensitive (?:data|information)",
          "(?:correctly|properly|now) (?:prevents|escapes|protects|saniti[sz]es|redacts|avoids|guards)",
          "(?<=^\\W{0,3})(?:good|nice|great|excellent|lgtm)(?!.{0,200}\\b(?:but|however)\\b)|good (?:security )?practice(?! to)");

  private Security() {}
}
