<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prtriage</groupId>
    <artifactId>pr-triage-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pr-triage-git</artifactId>
  <name>pr-triage git</name>
  <description>The local side: a checkout through the user's own git, test commands and agent commands.</description>

  <properties>
    <japicmp.skip>false</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-core</artifactId>
    </dependency>
  </dependencies>
</project>
