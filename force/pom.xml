<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.d3j</groupId>
    <artifactId>d3j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>d3j-force</artifactId>
  <description>Force-directed layout</description>

  <dependencies>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-array</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-path</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-timer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-hierarchy</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
