<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fourstep</groupId>
    <artifactId>fourstep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fourstep-exercises</artifactId>
  <name>Fourstep checker and exercises</name>

  <dependencies>
    <dependency>
      <groupId>org.fourstep</groupId>
      <artifactId>fourstep-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>bank</directory>
        <targetPath>org/fourstep/bank</targetPath>
      </resource>
    </resources>
  </build>
</project>
