<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.regimewatch</groupId>
    <artifactId>regimewatch-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>regimewatch-loader</artifactId>
  <description>Files, watched folders and feeds in, definitions and prices out.</description>

  <dependencies>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-service-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-price-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-presentation</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-monitor-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.regimewatch</groupId>
      <artifactId>regimewatch-service-kit</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
