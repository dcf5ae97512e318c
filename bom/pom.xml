<?xml version="1.0" encoding="UTF-8"?>
<!-- The parent of the root POM, so that importing it brings in no version but Kiln's own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.kiln</groupId>
  <artifactId>kiln-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Kiln bill of materials</name>
  <description>The versions of Kiln's jars.</description>
  <url>${publisher.url}</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>${publisher.name}</name>
      <email>${publisher.email}</email>
    </developer>
  </developers>

  <scm child.scm.connection.inherit.append.path="false" child.scm.url.inherit.append.path="false">
    <connection>scm:git:${publisher.git}</connection>
    <url>${publisher.url}</url>
  </scm>

  <properties>
    <!-- Whoever publishes Kiln fills these in here: a POM is published as it is written. -->
    <publisher.name/>
    <publisher.email/>
    <publisher.url/>
    <publisher.git/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-opencl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-tornado</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-toolbox</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiln</groupId>
        <artifactId>kiln-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <profiles>
    <!-- For deploying, together with release: checks the publisher's details, and signs. -->
    <profile>
      <id>publish</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <requireProperty>
                      <property>publisher.details</property>
                      <regex>([^|]+\|){4}</regex>
                      <regexMessage>Fill in the four publisher properties in bom/pom.xml.</regexMessage>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-deploy-plugin</artifactId>
            <version>3.1.4</version>
          </plugin>
        </plugins>
      </build>
      <properties>
        <publisher.details>${publisher.name}|${publisher.email}|${publisher.url}|${publisher.git}|</publisher.details>
      </properties>
    </profile>
  </profiles>
</project>
