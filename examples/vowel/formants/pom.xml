<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>vowel-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>formants</artifactId>
  <description>A library for other modules: the resonances of spoken vowels.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-api</artifactId>
    </dependency>
  </dependencies>
</project>
