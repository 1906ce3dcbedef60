<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>vowel-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>vowel</artifactId>
  <description>Makes a bright sound say a vowel.</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>formants</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
  </dependencies>
</project>
