<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.d3j</groupId>
    <artifactId>d3j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>d3j-gallery</artifactId>
  <description>Examples, and the program that draws them</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-export</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-live</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-plot</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Jetty brings SLF4J, which complains at start-up unless it has a provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>gallery</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The index page shows each example's source. -->
      <resource>
        <directory>src/main/java</directory>
        <includes>
          <include>io/d3j/gallery/charts/*.java</include>
        </includes>
      </resource>
      <resource>
        <directory>../datasets</directory>
        <targetPath>datasets</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or the last build's shaded jar, with its old libraries, would be shaded again. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <transformers combine.children="append">
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>io.d3j.gallery.Gallery</mainClass>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Measures the delay from event to patch: see docs/live.md. -->
    <profile>
      <id>live-delay</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>live-delay</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>io.d3j.gallery.LiveDelay</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
