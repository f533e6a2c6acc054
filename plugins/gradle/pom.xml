<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>jarclash</groupId>
    <artifactId>jarclash-plugins</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jarclash-gradle-plugin</artifactId>
  <description>Fails a Gradle build on class path conflicts.</description>

  <dependencies>
    <dependency>
      <groupId>jarclash</groupId>
      <artifactId>jarclash-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../data</directory>
        <targetPath>jarclash/gradle</targetPath>
        <includes>
          <include>describe.gradle</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
