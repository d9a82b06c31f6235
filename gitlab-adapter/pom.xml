<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prtriage</groupId>
    <artifactId>pr-triage-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pr-triage-gitlab</artifactId>
  <name>pr-triage for GitLab</name>
  <description>The adapter for GitLab.com and self-managed GitLab.</description>

  <properties>
    <japicmp.skip>false</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-http</artifactId>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>okhttp-jvm</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-test-support</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
