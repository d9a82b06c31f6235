<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prtriage</groupId>
    <artifactId>pr-triage-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pr-triage-integration-tests</artifactId>
  <name>pr-triage integration tests</name>
  <description>Tests of the whole library against a fake forge on loopback. Not published.</description>

  <properties>
    <!-- Its tests are a long stretch of the build with nothing beside them. -->
    <forkCount>2</forkCount>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-git</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-gitlab</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-gitea</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-github</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-test-support</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
