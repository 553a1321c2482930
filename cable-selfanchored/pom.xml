<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bridgecable</groupId>
    <artifactId>bridge-cable</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>cable-selfanchored</artifactId>
  <name>Bridge Cable Self-Anchored</name>
  <description>Self-anchored bridges with spatial cables, and deflection theory.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bridgecable</groupId>
      <artifactId>cable-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
