<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not pin the versions of a user's other libraries. -->
  <groupId>dev.prtriage</groupId>
  <artifactId>pr-triage-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>pr-triage BOM</name>
  <description>One version for all pr-triage artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-http</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-github</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-gitlab</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-gitea</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-git</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.prtriage</groupId>
        <artifactId>pr-triage-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <!-- So that `mvn spotless:apply` resolves in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
