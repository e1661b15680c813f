<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.npairs</groupId>
    <artifactId>npairs-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>npairs-algorithms</artifactId>
  <description>Builds, opens and queries distance oracles. The artifact that applications depend on.</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.npairs</groupId>
      <artifactId>npairs-memory</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- The default run has no JVM flag. This one goes through Agrona and the Vector API, in 256-byte chunks. -->
            <id>with-flags</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${agrona.flag} --add-modules jdk.incubator.vector -Dnpairs.test.chunkShift=8 -Dnpairs.test.flags=true</argLine>
              <reportNameSuffix>with-flags</reportNameSuffix>
              <includes>
                <include>SavedIndexTest</include>
                <include>ReleasedFormatsTest</include>
                <include>AgronaBatchTest</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
