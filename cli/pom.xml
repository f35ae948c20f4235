<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.permsat</groupId>
    <artifactId>permsat</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>permsat-cli</artifactId>
  <description>The permsat command.</description>

  <properties>
    <module.name>dev.permsat.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.permsat</groupId>
      <artifactId>permsat-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.permsat</groupId>
      <artifactId>permsat-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.permsat.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/program.xml</descriptor>
              </descriptors>
              <finalName>permsat</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Without a .git of the checkout's own, git would name a commit of whatever repository lies around it. -->
    <profile>
      <id>commit</id>
      <activation>
        <file>
          <exists>${basedir}/../.git</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <!-- Not git-commit-id-maven-plugin: in a worktree it names the main checkout's commit, and it fails
               the build where git does not run. -->
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <exec executable="git" dir="${project.basedir}/.." failifexecutionfails="false"
                          outputproperty="git.head" errorproperty="git.error" resultproperty="git.head.exit">
                      <arg line="rev-parse --short=12 HEAD"/>
                    </exec>
                    <exec executable="git" dir="${project.basedir}/.." failifexecutionfails="false"
                          outputproperty="git.status" errorproperty="git.error" resultproperty="git.status.exit">
                      <arg line="--no-optional-locks status --porcelain --untracked-files=normal"/>
                    </exec>
                    <condition property="git.commit" value="${git.head}">
                      <equals arg1="${git.head.exit} ${git.status.exit}" arg2="0 0"/>
                    </condition>
                    <condition property="git.dirty" value="false" else="true">
                      <equals arg1="${git.status}" arg2=""/>
                    </condition>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>dev.permsat.cli.Manuals</argument>
                    <argument>${project.build.directory}/share</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/main/assembly/archive.xml</descriptor>
                  </descriptors>
                  <finalName>permsat-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
