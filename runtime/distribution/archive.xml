<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes target/rosin with Javadoc, shell completion, the plug-ins, the manual and the licences, and packs it. -->
<project default="archive">
  <property name="root" location="../.."/>
  <property name="folder" location="target/rosin"/>
  <property name="name" value="rosin-${project.version}"/>

  <target name="archive">
    <javadoc sourcepath="${root}/runtime/api/src/main/java" packagenames="dev.rosin.api" destdir="${folder}/kit/javadoc"
        classpath="${api.classpath}" encoding="UTF-8" windowtitle="Rosin's module API" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
    <zip basedir="${folder}/kit/javadoc" destfile="${folder}/kit/rosin-api-javadoc.jar"/>

    <mkdir dir="${folder}/completion"/>
    <java classname="picocli.AutoComplete" classpath="${folder}/lib/rosin.jar" fork="true" failonerror="true">
      <sysproperty key="picocli.autocomplete.systemExitOnError" value="true"/>
      <arg value="--completionScript=${folder}/completion/rosin.bash"/>
      <arg value="dev.rosin.cli.AllCommands"/>
    </java>

    <exec executable="sh" osfamily="unix" failonerror="true">
      <arg file="${root}/runtime/plugin/native/build"/>
      <arg file="${folder}/plugins"/>
    </exec>

    <copy todir="${folder}">
      <fileset dir="${root}" includes="README.md, LICENSE, docs/**, examples/**" excludes="**/target/**"/>
      <fileset dir="." includes="licences/**"/>
    </copy>
    <copy file="${root}/LICENSE" tofile="${folder}/licences/Apache-2.0.txt"/>
    <replace dir="${folder}/examples" includes="*/pom.xml" token="runtime/distribution/target/rosin/" value=""/>

    <delete><fileset dir="target" includes="rosin-*.tar.gz, rosin-*.zip"/></delete>
    <zip destfile="target/${name}.zip">
      <zipfileset dir="${folder}" prefix="${name}" excludes="bin/rosin"/>
      <zipfileset dir="${folder}" prefix="${name}" includes="bin/rosin" filemode="755"/>
    </zip>
    <tar destfile="target/${name}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${folder}" prefix="${name}" excludes="bin/rosin"/>
      <tarfileset dir="${folder}" prefix="${name}" includes="bin/rosin" filemode="755"/>
    </tar>
  </target>
</project>
