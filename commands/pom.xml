<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>farsight</groupId>
    <artifactId>farsight-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>farsight-commands</artifactId>
  <description>Each command's query, report, JSON and verifier, and batches of them.</description>

  <dependencies>
    <dependency>
      <groupId>farsight</groupId>
      <artifactId>farsight-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
