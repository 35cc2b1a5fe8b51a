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

  <artifactId>furnace-engine</artifactId>
  <name>furnace-engine</name>
  <description>Plays Furnace modules tick by tick: notes, register writes and sample memory.</description>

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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The other modules' tests share this one's fixtures and generators. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- They resolve it even when tests are skipped. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
