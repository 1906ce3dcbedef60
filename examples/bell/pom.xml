<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>bell</artifactId>
  <version>1.0.0</version>
  <description>A church bell, from a table of its partials.</description>
  <licenses><license><name>Apache-2.0</name></license></licenses>
  <organization><name>example</name></organization>

  <properties>
    <!-- The kit of the Rosin that this example came with. For another: mvn -Drosin.kit=/its/folder/kit package -->
    <rosin.kit>${project.basedir}/../../runtime/distribution/target/rosin/kit</rosin.kit>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-api</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${rosin.kit}/rosin-api.jar</systemPath>
    </dependency>
    <!-- For tests only: a running Rosin shows a bundle nothing but the API. -->
    <dependency>
      <groupId>dev.rosin</groupId>
      <artifactId>rosin-testkit</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${rosin.kit}/rosin-testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <!-- Writes the manifest: the bundle's name, the API versions that it accepts, and its components. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <bnd>
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Bundle-Category: bell, percussion
          </bnd>
        </configuration>
        <executions>
          <execution><goals><goal>bnd-process</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
