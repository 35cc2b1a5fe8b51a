<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.furkit</groupId>
    <artifactId>furkit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>furnace-convert-native</artifactId>
  <name>furnace-convert-native</name>
  <description>Plays Furnace modules into NSF, GBS, SID, SPC and ZSM files.</description>

  <dependencies>
    <dependency>
      <groupId>org.furkit</groupId>
      <artifactId>furnace-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furkit</groupId>
      <artifactId>furnace-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.furkit</groupId>
      <artifactId>furnace-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furkit</groupId>
      <artifactId>furnace-engine</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
