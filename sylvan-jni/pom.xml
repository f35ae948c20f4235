<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.permsat</groupId>
    <artifactId>permsat</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>permsat-sylvan-jni</artifactId>
  <description>RysersADD on an installed Sylvan. Built only with -Dsylvan.home=DIR.</description>

  <dependencies>
    <dependency>
      <groupId>dev.permsat</groupId>
      <artifactId>permsat-rysersadd</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>${javacpp.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.permsat</groupId>
      <artifactId>permsat-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <javacpp.version>1.5.12</javacpp.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.bytedeco</groupId>
        <artifactId>javacpp</artifactId>
        <version>${javacpp.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <classPath>${project.build.outputDirectory}</classPath>
              <classOrPackageName>dev.permsat.sylvan.internal.Bridge</classOrPackageName>
              <includePaths>
                <includePath>${project.basedir}/src/main/native</includePath>
                <includePath>${sylvan.home}/include</includePath>
              </includePaths>
              <linkPaths>
                <linkPath>${sylvan.home}/lib</linkPath>
                <linkPath>${sylvan.home}/lib64</linkPath>
              </linkPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The launcher puts whatever is in target/addon on the class path. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.basedir}/target/addon</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>javacpp</includeArtifactIds>
              <outputDirectory>${project.basedir}/target/addon</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
