<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example.kiln</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>helpers</artifactId>

  <dependencies>
    <!-- A jar of helpers needs no runtime. -->
    <dependency>
      <groupId>dev.kiln</groupId>
      <artifactId>kiln-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
