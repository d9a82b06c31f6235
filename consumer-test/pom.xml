<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prtriage</groupId>
    <artifactId>pr-triage-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pr-triage-consumer-test</artifactId>
  <packaging>pom</packaging>
  <name>pr-triage consumer test</name>
  <description>Builds and runs a separate Maven project that uses the jars through the BOM. Not published.</description>

  <properties>
    <unpublished>true</unpublished>
    <skipTests>false</skipTests>
    <maven.test.skip>${skipTests}</maven.test.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-github</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-gitlab</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-gitea</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.prtriage</groupId>
      <artifactId>pr-triage-git</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <skipInstallation>${maven.test.skip}</skipInstallation>
          <skipInvocation>${maven.test.skip}</skipInvocation>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
