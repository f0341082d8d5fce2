<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>taut</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/products/taut/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse</directory>
      <outputDirectory/>
      <!-- These name the folders of the machine that built it. -->
      <excludes><exclude>p2/**/*.repository.prefs</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
