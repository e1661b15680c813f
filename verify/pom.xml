<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.npairs</groupId>
    <artifactId>npairs-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>npairs-verify</artifactId>
  <description>Seeded graphs and pairs, exact distances, and a stretch checker for your own tests.</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.npairs</groupId>
      <artifactId>npairs-algorithms</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Mutation tests of algorithms and memory, against their own tests and these. See docs/testing.md. -->
      <id>pit</id>
      <properties>
        <pit.classes>org.npairs.algorithms.*,org.npairs.memory.*</pit.classes>
        <pit.tests>org.npairs.*Test</pit.tests>
        <pit.tries>40</pit.tries>
      </properties>
      <dependencies>
        <dependency>
          <!-- PIT mutates direct dependencies only. -->
          <groupId>org.npairs</groupId>
          <artifactId>npairs-memory</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${pit.classes}</targetClasses>
              <targetTests>${pit.tests}</targetTests>
              <additionalClasspathElements>
                <element>${project.basedir}/../memory/target/test-classes</element>
                <element>${project.basedir}/../algorithms/target/test-classes</element>
              </additionalClasspathElements>
              <jvmArgs>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
                <jvmArg>-Djqwik.shrinking.default=OFF</jvmArg>
                <jvmArg>-Djqwik.tries.default=${pit.tries}</jvmArg>
              </jvmArgs>
              <!-- A busy machine must not pass for an endless loop. -->
              <timeoutFactor>3</timeoutFactor>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
