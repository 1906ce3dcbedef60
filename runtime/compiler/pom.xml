<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.rosin</groupId>
    <artifactId>rosin</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>rosin-compiler</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-patch</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
