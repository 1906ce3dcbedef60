<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.rosin</groupId>
    <artifactId>rosin</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>rosin-plugin</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-patch-editor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
