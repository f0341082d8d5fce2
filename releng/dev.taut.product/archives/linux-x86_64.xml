<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>taut</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/products/taut/linux/gtk/x86_64</directory>
      <outputDirectory/>
      <!-- These name the folders of the machine that built it. -->
      <excludes><exclude>p2/**/*.repository.prefs</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
