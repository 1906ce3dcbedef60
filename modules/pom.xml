<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.rosin</groupId>
    <artifactId>rosin</artifactId>
    <version>0.1.0</version>
  </parent>
  <groupId>dev.rosin.modules</groupId>
  <artifactId>modules</artifactId>
  <packaging>pom</packaging>
  <description>The built-in bundles. A new one is listed here and in runtime/distribution.</description>

  <modules>
    <module>scheduler</module>
    <module>saw-core</module>
    <module>window</module>
    <module>filters</module>
    <module>mixing</module>
    <module>sync</module>
    <module>fbfm</module>
    <module>loop-crossfader</module>
    <module>waveguide-string</module>
    <module>friction</module>
    <module>body</module>
    <module>modulators</module>
    <module>maths</module>
    <module>timing</module>
    <module>inputs</module>
    <module>effects</module>
    <module>oscillators</module>
    <module>percussion</module>
    <module>notes</module>
    <module>samplers</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd>
            Bundle-SymbolicName: dev.rosin.modules.${project.artifactId}
            Bundle-Vendor: Rosin
            Import-Package: !org.jspecify.*, *
            # The host creates these types itself, so they can be resolved before Declarative Services are there.
            -dsannotations-options: norequirements
            -bundleannotations: !*
          </bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
