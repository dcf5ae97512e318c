<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kiln</groupId>
    <artifactId>kiln-runtime</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kiln-tornado</artifactId>
  <name>Kiln on TornadoVM</name>
  <description>The tornado back end, for OpenCL and PTX devices.</description>

  <properties>
    <kiln.module>dev.kiln.tornado</kiln.module>
    <!-- Such as tornado:1, for another device than the first GPU. -->
    <kiln.tornado>tornado</kiln.tornado>
    <kiln.every>1</kiln.every>
    <kiln.seeds>0-119</kiln.seeds>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- Only its kernels are read, to make their task classes. -->
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-toolbox</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.github.beehive-lab</groupId>
      <artifactId>tornado-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.kiln</groupId>
              <artifactId>kiln-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>"@${env.TORNADOVM_HOME}/tornado-argfile" -Dtornado.recover.bailout=false --enable-native-access=ALL-UNNAMED -XX:-OmitStackTraceInFastThrow</argLine>
          <systemPropertyVariables>
            <kiln.backend>${kiln.tornado}</kiln.backend>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The core's own suite, with this back end in the place of simd. -->
          <execution>
            <id>conformance</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <testClassesDirectory>${project.basedir}/../core/target/test-classes</testClassesDirectory>
              <reportsDirectory>${project.build.directory}/conformance-reports</reportsDirectory>
              <includes>
                <include>dev/kiln/conformance/*Test.java</include>
              </includes>
              <groups>device</groups>
              <excludedGroups>cpu</excludedGroups>
              <systemPropertyVariables>
                <kiln.conformance.device>${kiln.tornado}</kiln.conformance.device>
                <kiln.conformance.refusals>the very bits of the JDK|does not round float as Java does|a TornadoVM task</kiln.conformance.refusals>
                <kiln.conformance.every>${kiln.every}</kiln.conformance.every>
                <kiln.seeds>${kiln.seeds}</kiln.seeds>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Building needs only the API, from Maven Central. The tests need the SDK. -->
    <profile>
      <id>no-sdk</id>
      <activation>
        <property>
          <name>!env.TORNADOVM_HOME</name>
        </property>
      </activation>
      <properties>
        <skipTests>true</skipTests>
      </properties>
    </profile>
    <!-- With -Dkiln.tornado=tornado:N, the suite runs on that device even under -DskipTests. -->
    <profile>
      <id>chosen-device</id>
      <activation>
        <property>
          <name>kiln.tornado</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skipTests>false</skipTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
