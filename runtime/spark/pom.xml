<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kiln</groupId>
    <artifactId>kiln-runtime</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kiln-spark</artifactId>
  <name>Kiln on Spark</name>
  <description>Kernel matrices, products and neighbours over distributed points.</description>

  <properties>
    <kiln.module>dev.kiln.spark</kiln.module>
    <!-- Short runs of Spark are faster with C1 alone. The last two silence warnings about its libraries. -->
    <test.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
            <!-- Spark's workers start executors from these three. -->
            <JAVA_HOME>${java.home}</JAVA_HOME>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
          </environmentVariables>
          <systemPropertyVariables combine.children="append">
            <spark.driver.host>127.0.0.1</spark.driver.host>
            <spark.driver.bindAddress>127.0.0.1</spark.driver.bindAddress>
            <spark.ui.enabled>false</spark.ui.enabled>
            <spark.sql.warehouse.dir>${project.build.directory}/warehouse</spark.sql.warehouse.dir>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- No module is opened or added, as in a user's plain JVM. -->
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>kryo</excludedGroups>
              <argLine>${test.jvm}</argLine>
            </configuration>
          </execution>
          <!-- Kryo needs these, which spark-submit passes. -->
          <execution>
            <id>kryo</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kryo</groups>
              <argLine>
                ${test.jvm}
                --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
                --add-opens=java.base/java.nio=ALL-UNNAMED
                --add-opens=java.base/java.util=ALL-UNNAMED
              </argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
