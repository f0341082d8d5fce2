<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <baseDirectory>taut</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/products/taut/win32/win32/x86_64</directory>
      <outputDirectory/>
      <!-- These name the folders of the machine that built it. -->
      <excludes><exclude>p2/**/*.repository.prefs</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
