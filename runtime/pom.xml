<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kiln</groupId>
    <artifactId>kiln-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kiln-runtime</artifactId>
  <name>Kiln runtime modules</name>
  <description>What runs kernels.</description>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>opencl</module>
    <module>toolbox</module>
    <module>spark</module>
    <module>cli</module>
  </modules>

  <profiles>
    <profile>
      <id>tornado</id>
      <activation>
        <property>
          <name>env.TORNADOVM_HOME</name>
        </property>
      </activation>
      <modules>
        <module>tornado</module>
      </modules>
    </profile>
  </profiles>
</project>
