<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fourstep</groupId>
    <artifactId>fourstep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fourstep-bench</artifactId>
  <name>Fourstep benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>org.fourstep</groupId>
      <artifactId>fourstep-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
