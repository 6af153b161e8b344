<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.d3j</groupId>
    <artifactId>d3j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>d3j-build</artifactId>
  <description>Programs that the build runs: the layer check and the generator of io.d3j.D3</description>

  <properties>
    <unpublished>true</unpublished>
    <!-- Installed locally, so that a module can be built alone with -pl. -->
    <maven.install.skip>false</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>check-layers</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.d3j.build.CheckLayers</mainClass>
              <arguments>
                <argument>${project.basedir}/..</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
