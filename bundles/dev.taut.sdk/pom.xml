<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.taut</groupId>
    <artifactId>dev.taut.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.taut.sdk</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <api>${project.basedir}/../dev.taut.api</api>
    <api.javadoc>${project.build.directory}/javadoc</api.javadoc>
    <api.lib>${project.build.outputDirectory}/lib</api.lib>
  </properties>
  <build>
    <plugins>
      <!-- Puts the API's jar, sources and Javadoc into this bundle, for new projects to carry. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>api</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${api.javadoc}"/>
                <exec executable="${java.home}/bin/javadoc" outputproperty="javadoc.output" resultproperty="javadoc.status">
                  <arg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -J-Duser.language=en"/>
                  <arg line="-quiet -notimestamp -encoding UTF-8 --release 17 -Xdoclint:all -Xmaxwarns 10000"/>
                  <arg line="-windowtitle 'Taut API' -tag 'noimplement:t:Not for plug-ins to implement:'"/>
                  <arg value="-classpath"/><arg pathref="maven.plugin.classpath"/>
                  <arg value="-sourcepath"/><arg file="${api}/src"/>
                  <arg value="-d"/><arg file="${api.javadoc}"/>
                  <arg line="-subpackages dev.taut.api -exclude dev.taut.api.internal"/>
                </exec>
                <!-- Every warning counts, except for a tag that would repeat the sentence above it.
                     Doclint has one switch for those and for a missing comment. -->
                <loadresource property="javadoc.faults">
                  <propertyresource name="javadoc.output"/>
                  <filterchain>
                    <linecontainsregexp><regexp pattern="warning: (?!no @(param|return))"/></linecontainsregexp>
                  </filterchain>
                </loadresource>
                <fail message="${javadoc.output}">
                  <condition><not><equals arg1="${javadoc.status}" arg2="0"/></not></condition>
                </fail>
                <fail if="javadoc.faults" message="The API's Javadoc is incomplete:${line.separator}${javadoc.faults}"/>
                <copy file="${api}/target/dev.taut.api-${project.version}.jar" tofile="${api.lib}/taut-api.jar" overwrite="true"/>
                <delete><fileset dir="${api.lib}" includes="taut-api-*.jar"/></delete>
                <jar basedir="${api}/src" destfile="${api.lib}/taut-api-sources.jar"/>
                <jar basedir="${api.javadoc}" destfile="${api.lib}/taut-api-javadoc.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
