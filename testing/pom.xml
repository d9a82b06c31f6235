<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prtriage</groupId>
    <artifactId>pr-triage-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pr-triage-testing</artifactId>
  <name>pr-triage testing</name>
  <description>An in-memory forge and a fake clock for users' tests, and the contract that every adapter passes.</description>

  <properties>
    <!-- 0.1.0 had no such artifact to compare with. -->
    <japicmp.skip.older>true</japicmp.skip.older>
    <japicmp.skip>false</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-core</artifactId>
    </dependency>
    <!-- Only ForgeContract needs JUnit, and whoever extends it has their own. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-git</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
