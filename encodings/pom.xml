<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>farsight</groupId>
    <artifactId>farsight-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>farsight-encodings</artifactId>
  <description>Questions as CNF or as Choco models, and solutions back as matchings.</description>

  <dependencies>
    <dependency>
      <groupId>farsight</groupId>
      <artifactId>farsight-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <exclusions>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>automaton</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
        </exclusion>
        <exclusion>
          <groupId>args4j</groupId>
          <artifactId>args4j</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
