<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The command and the integrations use only what the library exports. -->
<import-control pkg="org.npairs" strategyOnMismatch="allowed">
  <allow pkg="org.npairs.io.spi"/>
  <disallow pkg="org.npairs.memory"/>
  <disallow pkg="org.npairs.parquet"/>
  <disallow class="org\.npairs\.(algorithms|io|verify)\.[a-z].*" regex="true"/>
  <subpackage name="spark">
    <allow pkg="org.npairs.algorithms.split"/>
  </subpackage>
  <subpackage name="cli">
    <!-- The entry point lies above the command's other packages. -->
    <subpackage name="job|options|streams|report|commands" regex="true">
      <disallow class="org\.npairs\.cli\.[A-Z].*" regex="true"/>
    </subpackage>
  </subpackage>
</import-control>
