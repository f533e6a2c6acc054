<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>jarclash</groupId>
    <artifactId>jarclash-plugins</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jarclash.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <description>Where Gradle looks for the plugin of a plugins block's id("jarclash").</description>

  <dependencies>
    <dependency>
      <groupId>jarclash</groupId>
      <artifactId>jarclash-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
