<?xml version="1.0" encoding="UTF-8"?>
<project name="emg" default="make_package" basedir="." xmlns:if="ant:if" xmlns:unless="ant:unless">
  <description>Builds, tests and runs the Weka package emg.</description>

  <!-- Paths given with -D are relative to where the command was typed. -->
  <property name="antw.cwd" value="${user.dir}"/>
  <property name="data.path" location="${data}" basedir="${antw.cwd}" if:set="data"/>
  <property name="recordings.path" location="${recordings}" basedir="${antw.cwd}" if:set="recordings"/>
  <property name="build" location="build"/>
  <property name="deps" location="${build}/deps"/>
  <property name="zip" location="dist/emg.zip"/>
  <property name="weka.home" location="${build}/weka-home"/>
  <property name="released.api" location="test/release/api.tsv"/>
  <property name="study" value="enhanced-features"/>
  <property name="out" value="${build}/demo"/>
  <property name="out.path" location="${out}" basedir="${antw.cwd}"/>
  <property name="tests" value=""/>
  <property name="only" value=""/>
  <property name="python" value="/usr/bin/python3"/>

  <path id="product.path">
    <fileset dir="${deps}/weka" includes="*.jar"/>
    <fileset dir="lib" includes="*.jar"/>
  </path>
  <path id="test.path">
    <pathelement location="${build}/classes"/>
    <pathelement location="${build}/test-classes"/>
    <path refid="product.path"/>
    <fileset dir="${deps}/test" includes="*.jar"/>
  </path>

  <macrodef name="fetch" description="Copies the jars of one profile of pom.xml to a folder.">
    <attribute name="profile"/>
    <attribute name="name" default="@{profile}"/>
    <attribute name="to" default="${deps}/@{name}"/>
    <attribute name="define" default="-Dmdep.skip=false"/>
    <sequential>
      <local name="fresh"/>
      <uptodate property="fresh" srcfile="pom.xml" targetfile="${deps}/@{name}.fetched"/>
      <sequential unless:set="fresh">
        <condition property="mvn.name" value="mvn.cmd" else="mvn"><os family="windows"/></condition>
        <condition property="mvn" value="${maven.home}/bin/${mvn.name}" else="${mvn.name}"><isset property="maven.home"/></condition>
        <mkdir dir="@{to}"/>
        <delete><fileset dir="@{to}" includes="*.jar"/></delete>
        <exec executable="${mvn}" dir="${basedir}" failonerror="true">
          <arg line="-B -q -Djansi.noreset=true -P@{profile} @{define} dependency:copy-dependencies -DincludeTypes=jar"/>
          <arg value="-DoutputDirectory=@{to}"/>
        </exec>
        <touch file="${deps}/@{name}.fetched" mkdirs="true" verbose="false"/>
      </sequential>
    </sequential>
  </macrodef>

  <presetdef name="compiler">
    <javac release="17" encoding="UTF-8" debug="true" includeantruntime="false" createMissingPackageInfoClass="false">
      <!-- Otherwise Java generates code for each kind of string concatenation, at every start. -->
      <compilerarg value="-XDstringConcat=inline"/>
    </javac>
  </presetdef>

  <presetdef name="run">
    <java fork="true" failonerror="true"/>
  </presetdef>

  <macrodef name="weka" description="Runs Weka offline, with a package folder of its own.">
    <attribute name="main"/>
    <element name="arguments" implicit="true" optional="true"/>
    <sequential>
      <!-- Not in the checkout: Weka would take the props files there for its own. -->
      <run classname="@{main}" dir="${weka.home}">
        <classpath><fileset dir="${deps}/weka" includes="*.jar"/></classpath>
        <env key="WEKA_HOME" file="${weka.home}"/>
        <jvmarg value="--add-opens=java.base/java.lang=ALL-UNNAMED"/>
        <sysproperty key="weka.packageManager.offline" value="true"/>
        <sysproperty key="com.github.fommil.netlib.BLAS" value="com.github.fommil.netlib.F2jBLAS"/>
        <sysproperty key="com.github.fommil.netlib.LAPACK" value="com.github.fommil.netlib.F2jLAPACK"/>
        <sysproperty key="com.github.fommil.netlib.ARPACK" value="com.github.fommil.netlib.F2jARPACK"/>
        <arguments/>
      </run>
    </sequential>
  </macrodef>

  <target name="dependencies">
    <fetch profile="ship" to="${basedir}/lib"/>
    <fetch profile="weka"/>
  </target>

  <target name="compile" depends="dependencies" description="Compiles the source, with every warning an error.">
    <!-- Compiling only the changed files would miss what they break, so any change rebuilds all. -->
    <dependset>
      <srcfileset dir="src"/>
      <targetfileset dir="${build}" includes="classes/** test-classes/**"/>
    </dependset>
    <mkdir dir="${build}/classes"/>
    <compiler srcdir="src" destdir="${build}/classes" classpathref="product.path" excludes="**/package-info.java">
      <compilerarg line="-Xlint:all -Werror -proc:none"/>
    </compiler>
    <copy todir="${build}/classes"><fileset dir="src" excludes="**/*.java"/></copy>
  </target>

  <target name="docs" depends="dependencies" description="Writes the Javadoc to build/javadoc.">
    <javadoc sourcepath="src" destdir="${build}/javadoc" classpathref="product.path" encoding="UTF-8"
        failonerror="true" additionalparam="-quiet -Xdoclint:all,-missing"/>
  </target>

  <target name="exejar" depends="compile" description="Builds build/emg.jar.">
    <jar destfile="${build}/emg.jar" basedir="${build}/classes" compress="false">
      <!-- KnowledgeFlow reads its templates from the class path. -->
      <zipfileset dir="data" includes="flows/*.kf" prefix="weka/emg"/>
    </jar>
  </target>

  <target name="make_package" depends="exejar" description="Builds dist/emg.zip.">
    <delete file="${zip}"/>
    <mkdir dir="dist"/>
    <zip destfile="${zip}">
      <fileset file="${build}/emg.jar"/>
      <fileset dir="." includes="*.props README.md CHANGELOG.md LICENSE lib/** data/** doc/**"/>
    </zip>
  </target>

  <target name="release" depends="make_package"
      description="Writes to dist/ the versioned zip, its checksum, and the Description.props for Weka's package list. -Durl= is where the zip will be.">
    <property file="Description.props" prefix="package"/>
    <property name="released" location="dist/emg-${package.Version}.zip"/>
    <copy file="Description.props" todir="dist" overwrite="true"/>
    <echo file="dist/Description.props" append="true" message="PackageURL=${url}&#10;" if:set="url"/>
    <delete file="${released}"/>
    <zip destfile="${released}">
      <zipfileset src="${zip}" excludes="Description.props"/>
      <fileset file="dist/Description.props"/>
    </zip>
    <checksum file="${released}" algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}" forceoverwrite="true"/>
    <echo unless:set="url">dist/Description.props has no PackageURL, which Weka's package list needs. Once you know where the zip will be, run this again with -Durl= and that address.</echo>
  </target>

  <target name="install" depends="make_package" description="Installs the package into build/weka-home.">
    <delete dir="${weka.home}/packages/emg"/>
    <mkdir dir="${weka.home}"/>
    <weka main="weka.core.WekaPackageManager">
      <arg line="-offline -install-package"/>
      <arg file="${zip}"/>
      <redirector outputproperty="install.log"/>
    </weka>
    <fail message="Weka did not install ${zip}:${line.separator}${install.log}">
      <condition><not><available file="${weka.home}/packages/emg/emg.jar"/></not></condition>
    </fail>
  </target>

  <target name="demo" depends="install" description="Runs a study (-Dstudy=NAME) on simulated recordings, or on -Ddata=PATH, into -Dout=DIR.">
    <weka main="weka.Run">
      <arg line=".EmgStudy ${study}"/>
      <arg value="-data" if:set="data"/>
      <arg value="${data.path}" if:set="data"/>
      <arg value="-out"/>
      <arg value="${out.path}"/>
    </weka>
  </target>

  <target name="explorer" depends="install" description="Opens Weka's Explorer with the package in it.">
    <weka main="weka.gui.explorer.Explorer"/>
  </target>

  <target name="weka" depends="install" description="Opens Weka's main menu with the package in it.">
    <weka main="weka.gui.GUIChooser"/>
  </target>

  <target name="compile_tests" depends="compile">
    <fetch profile="test"/>
    <dependset>
      <srcfileset dir="test" includes="**/*.java"/>
      <targetfileset dir="${build}" includes="test-classes/**"/>
    </dependset>
    <mkdir dir="${build}/test-classes"/>
    <compiler srcdir="test" destdir="${build}/test-classes" classpathref="test.path" excludes="bench/** release/**">
      <compilerarg value="-proc:none"/>
    </compiler>
  </target>

  <target name="test" depends="compile_tests,make_package"
      description="Runs the tests (-Dtests=REGEX for some). -Drecordings=DIR adds those on real recordings, -Dother.java=HOME those on a second Java.">
    <fetch profile="weka" name="weka-oldest" define="-Dweka.version=3.8.6"/>
    <delete dir="${build}/test-work"/>
    <mkdir dir="${build}/test-work/tmp"/>
    <run classname="emg.testing.AllTests" classpathref="test.path" maxmemory="2g">
      <env key="WEKA_HOME" file="${build}/test-work/weka-home"/>
      <env key="LC_ALL" value="C.UTF-8"/>
      <jvmarg value="-ea"/>
      <sysproperty key="java.io.tmpdir" file="${build}/test-work/tmp"/>
      <sysproperty key="weka.packageManager.offline" value="true"/>
      <sysproperty key="weka.test.Regression.root" file="test/regression"/>
      <sysproperty key="emg.recordings" value="${recordings.path}" if:set="recordings"/>
      <sysproperty key="emg.other.java" value="${other.java}" if:set="other.java"/>
      <arg file="${build}/test-classes"/>
      <arg value="${tests}"/>
    </run>
  </target>

  <target name="examples" depends="compile_tests" description="Rewrites the templates and experiments in data/ from the studies.">
    <run classname="weka.emg.study.ShippedExamples" classpathref="test.path">
      <env key="WEKA_HOME" file="${weka.home}"/>
      <sysproperty key="weka.packageManager.offline" value="true"/>
    </run>
  </target>

  <target name="bench" depends="install,compile_tests" description="Times the package against its peers (-Donly=NAMES for some).">
    <property name="earlier.path" location="${earlier}" basedir="${antw.cwd}" if:set="earlier"/>
    <property name="prototype.path" location="${prototype}" basedir="${antw.cwd}" if:set="prototype"/>
    <fetch profile="bench"/>
    <path id="bench.path">
      <pathelement location="${build}/bench-classes"/>
      <path refid="test.path"/>
      <fileset dir="${deps}/bench" includes="*.jar"/>
    </path>
    <delete dir="${build}/bench-classes"/>
    <mkdir dir="${build}/bench-classes"/>
    <compiler srcdir="test" sourcepath="" includes="bench/**" destdir="${build}/bench-classes" classpathref="bench.path">
      <compilerarg line="-processor org.openjdk.jmh.generators.BenchmarkProcessor"/>
    </compiler>
    <run classname="bench.Benchmarks" classpathref="bench.path" maxmemory="6g">
      <env key="WEKA_HOME" file="${build}/bench-home"/>
      <sysproperty key="emg.python" value="${python}"/>
      <sysproperty key="com.github.fommil.netlib.ARPACK" value="com.github.fommil.netlib.F2jARPACK"/>
      <sysproperty key="weka.packageManager.offline" value="true"/>
      <sysproperty key="emg.recordings" value="${recordings.path}" if:set="recordings"/>
      <sysproperty key="emg.weka" file="${deps}/weka"/>
      <sysproperty key="emg.home" file="${weka.home}"/>
      <sysproperty key="emg.earlier" value="${earlier.path}" if:set="earlier"/>
      <sysproperty key="emg.prototype" value="${prototype.path}" if:set="prototype"/>
      <sysproperty key="emg.turns" value="${turns}" if:set="turns"/>
      <sysproperty key="emg.part" value="${part}" if:set="part"/>
      <arg value="${only}"/>
    </run>
  </target>

  <macrodef name="formatter">
    <attribute name="mode"/>
    <sequential>
      <fetch profile="formatter"/>
      <pathconvert property="java.files" pathsep="${line.separator}">
        <fileset dir="." includes="src/**/*.java test/**/*.java"/>
        <map from="${basedir}${file.separator}" to=""/>
      </pathconvert>
      <echo file="${build}/java-files.txt" message="${java.files}"/>
      <run classname="com.google.googlejavaformat.java.Main">
        <classpath><fileset dir="${deps}/formatter"/></classpath>
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"/>
        <jvmarg value="--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"/>
        <arg line="@{mode} @@build/java-files.txt"/>
      </run>
    </sequential>
  </macrodef>

  <target name="format" description="Formats the source and tests with google-java-format.">
    <formatter mode="--replace"/>
  </target>

  <target name="checkstyle">
    <fetch profile="checkstyle"/>
    <run classname="com.puppycrawl.tools.checkstyle.Main">
      <classpath><fileset dir="${deps}/checkstyle"/></classpath>
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="-c config/checkstyle.xml src test"/>
    </run>
  </target>

  <target name="spotbugs" depends="compile">
    <fetch profile="spotbugs"/>
    <run classname="edu.umd.cs.findbugs.FindBugs2">
      <classpath><fileset dir="${deps}/spotbugs"/></classpath>
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="-exitcode -medium -exclude config/spotbugs.xml -auxclasspath"/>
      <arg pathref="product.path"/>
      <arg file="${build}/classes"/>
    </run>
  </target>

  <macrodef name="api" description="Converts between a jar and the description of its promised classes.">
    <attribute name="mode"/>
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <fetch profile="japicmp"/>
      <run sourcefile="test/release/ReleasedApi.java">
        <classpath><fileset dir="${deps}/japicmp"/></classpath>
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <arg value="@{mode}"/>
        <arg file="@{from}"/>
        <arg file="@{to}"/>
      </run>
    </sequential>
  </macrodef>

  <target name="japicmp" depends="exejar" description="Fails if a program written for the last release would no longer compile or run.">
    <api mode="stubs" from="${released.api}" to="${build}/released-api.jar"/>
    <run classname="japicmp.JApiCmp">
      <classpath><fileset dir="${deps}/japicmp"/></classpath>
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="--only-incompatible --no-annotations --error-on-binary-incompatibility --error-on-source-incompatibility"/>
      <arg value="--old"/>
      <arg file="${build}/released-api.jar"/>
      <arg value="--new"/>
      <arg file="${build}/emg.jar"/>
      <arg value="--old-classpath"/>
      <arg pathref="product.path"/>
      <arg value="--new-classpath"/>
      <arg pathref="product.path"/>
    </run>
  </target>

  <target name="describe_api" depends="exejar" description="At a release, stores what it promises to programs, for japicmp.">
    <api mode="describe" from="${build}/emg.jar" to="${released.api}"/>
  </target>

  <target name="archunit" depends="compile_tests" description="Checks the layers, and that no packages use each other.">
    <run classname="emg.testing.AllTests" classpathref="test.path">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg file="${build}/test-classes"/>
      <arg value="^architecture\."/>
    </run>
  </target>

  <target name="lint" depends="compile,checkstyle,japicmp,archunit,spotbugs"
      description="Runs javac's lint, Checkstyle, japicmp, ArchUnit, SpotBugs and the format check.">
    <formatter mode="--dry-run --set-exit-if-changed"/>
  </target>

  <target name="clean" description="Removes everything that the build made.">
    <delete dir="${build}"/>
    <delete dir="dist"/>
    <delete><fileset dir="lib" includes="*.jar"/></delete>
  </target>
</project>
