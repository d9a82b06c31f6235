/** The local side: a checkout through the user's own git, test commands and agent commands. */
module dev.prtriage.git {
  requires transitive dev.prtriage.core;
  requires java.xml;

  exports dev.prtriage.git;

  uses dev.prtriage.forge.Forge;
}
