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

  <profiles>
    <!-- Deletes one call at a time, and reports in target/pit-reports whether a test notices. -->
    <profile>
      <id>mutate</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <mutators>VOID_METHOD_CALLS</mutators>
              <outputFormats>HTML,CSV</outputFormats>
              <!-- On a busy machine, a short limit would count slow tests as having noticed. -->
              <timeoutConstant>30000</timeoutConstant>
              <jvmArgs>-Xmx512m,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
