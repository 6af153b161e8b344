<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.d3j</groupId>
    <artifactId>d3j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>d3j-dom</artifactId>
  <description>W3C documents: parsing, writing, selectors, style and events</description>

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
      <artifactId>d3j-color</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-path</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>io.d3j</groupId>
      <artifactId>d3j-conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-anim</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Xerces is renamed before compiling, not shaded after, so that sources, tests and the module
           descriptor all see the same names. Its service files stay out: they would replace the host's JAXP factories. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>relocate-xerces</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <path id="xerces.path">
                  <restrict>
                    <path refid="maven.plugin.classpath"/>
                    <name name="**/xercesImpl-*.jar" handledirsep="true"/>
                  </restrict>
                </path>
                <pathconvert property="xerces.jar" refid="xerces.path"/>
                <property name="relocated.jar" location="${project.build.directory}/xerces-relocated.jar"/>
                <taskdef name="jarjar" classname="org.pantsbuild.jarjar.JarJarTask" classpathref="maven.plugin.classpath"/>
                <jarjar destfile="${relocated.jar}" filesonly="true">
                  <zipfileset src="${xerces.jar}" includes="org/apache/xerces/** org/apache/xml/serialize/**" excludes="org/apache/xerces/stax/** **/XMLCatalogResolver*"/>
                  <rule pattern="org.apache.xerces.**" result="io.d3j.dom.internal.xerces.@1"/>
                  <rule pattern="org.apache.xml.serialize.**" result="io.d3j.dom.internal.xerces.serialize.@1"/>
                  <keep pattern="org.apache.xerces.dom.CoreDocumentImpl"/>
                </jarjar>
                <unzip src="${relocated.jar}" dest="${project.build.outputDirectory}" overwrite="false">
                  <patternset includes="io/**"/>
                </unzip>
                <unzip src="${xerces.jar}" dest="${project.build.outputDirectory}/META-INF/xerces" overwrite="false">
                  <patternset includes="META-INF/LICENSE META-INF/NOTICE"/>
                  <flattenmapper/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.pantsbuild</groupId>
            <artifactId>jarjar</artifactId>
            <version>1.7.2</version>
            <exclusions>
              <exclusion>
                <groupId>org.apache.ant</groupId>
                <artifactId>*</artifactId>
              </exclusion>
              <exclusion>
                <groupId>org.apache.maven</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
          <dependency>
            <groupId>xerces</groupId>
            <artifactId>xercesImpl</artifactId>
            <version>2.12.2</version>
            <exclusions>
              <exclusion>
                <groupId>xml-apis</groupId>
                <artifactId>xml-apis</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
